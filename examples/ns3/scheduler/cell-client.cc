#include "cell-client.h"

#include <boost/asio/connect.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/beast/core.hpp>
#include <boost/beast/websocket.hpp>
#include <cstdlib>
#include <stdexcept>

namespace asio = boost::asio;
namespace beast = boost::beast;
using asio::ip::tcp;

namespace
{

struct Address
{
    std::string host;
    std::string port;
};

Address
ParseUrl(const std::string& url)
{
    const std::string scheme = "ws://";
    const size_t colon = url.rfind(':');
    if (url.rfind(scheme, 0) == 0 && colon > scheme.size())
    {
        const size_t portEnd = url.find_first_not_of("0123456789", colon + 1);
        if (portEnd == std::string::npos || url.substr(portEnd) == "/")
        {
            return {url.substr(scheme.size(), colon - scheme.size()),
                    url.substr(colon + 1, portEnd - colon - 1)};
        }
    }
    throw std::invalid_argument("\"" + url + "\" is not like ws://127.0.0.1:9470");
}

void
AddToken(beast::websocket::request_type& request)
{
    const char* token = std::getenv("PISCHED_TOKEN");
    if (token && *token)
    {
        request.set(beast::http::field::authorization, std::string("Bearer ") + token);
    }
}

} // namespace

struct CellClient::Connection
{
    static constexpr bool COMPRESSION = false;

    asio::io_context context;
    beast::websocket::stream<tcp::socket, COMPRESSION> socket{context};
    beast::flat_buffer received;
};

CellClient::CellClient(const std::string& daemonUrl, const std::string& cell)
    : m_connection(std::make_unique<Connection>())
{
    const auto [host, port] = ParseUrl(daemonUrl);
    auto& socket = m_connection->socket;
    beast::error_code error;
    asio::connect(socket.next_layer(),
                  tcp::resolver(m_connection->context).resolve(host, port),
                  error);
    if (error)
    {
        throw std::runtime_error("no daemon answers at " + daemonUrl + " (" + error.message() +
                                 "); start one with: pisched serve");
    }
    socket.next_layer().set_option(tcp::no_delay(true));
    socket.set_option(beast::websocket::stream_base::decorator(&AddToken));
    socket.binary(true);

    beast::websocket::response_type response;
    // Beast's blocking handshake discards the response to a refusal, which holds the reason.
    socket.async_handshake(response,
                           host + ":" + port,
                           "/v1/cells/" + cell,
                           [&](beast::error_code result) { error = result; });
    m_connection->context.run();
    if (error)
    {
        const std::string reason = response.body().substr(0, response.body().find('\n'));
        throw std::runtime_error("the daemon refused the connection: " +
                                 (reason.empty() ? error.message() : reason));
    }
}

CellClient::~CellClient()
{
    beast::error_code ignored;
    m_connection->socket.close(beast::websocket::close_code::normal, ignored);
}

pisched::v1::ServerMessage
CellClient::Ask(const pisched::v1::ClientMessage& message)
{
    auto& received = m_connection->received;
    m_connection->socket.write(asio::buffer(message.SerializeAsString()));
    received.clear();
    m_connection->socket.read(received);

    pisched::v1::ServerMessage reply;
    if (!reply.ParseFromArray(received.data().data(), received.size()))
    {
        throw std::runtime_error("the reply is not a ServerMessage");
    }
    if (reply.has_error())
    {
        throw std::runtime_error(reply.error().message());
    }
    return reply;
}
