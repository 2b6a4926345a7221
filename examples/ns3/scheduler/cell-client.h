#pragma once

#include "pisched/v1/scheduler.pb.h"

#include <memory>
#include <string>

/** One WebSocket to one cell of a daemon. It needs nothing from ns-3. */
class CellClient
{
  public:
    /** `daemonUrl` is like ws://127.0.0.1:9470. Sends PISCHED_TOKEN if that is set. */
    CellClient(const std::string& daemonUrl, const std::string& cell);
    ~CellClient();

    /** Blocks until the reply is in. Throws if the daemon refuses the message. */
    pisched::v1::ServerMessage Ask(const pisched::v1::ClientMessage& message);

  private:
    // Hidden, since Beast is slow to compile.
    struct Connection;
    std::unique_ptr<Connection> m_connection;
};
