#pragma once

#include "bearer.h"
#include "channel.h"
#include "harq.h"

#include <map>

namespace pisched
{

/** What the eNB knows of one UE's downlink. */
struct Ue
{
    uint8_t layers = 1;
    Channel channel;
    /** By logical channel. */
    std::map<uint8_t, Bearer> bearers;
    Harq harq;

    /** The sum of one of `Bearer`'s sizes. */
    uint32_t Total(uint32_t (Bearer::*bytes)() const) const
    {
        uint32_t total = 0;
        for (const auto& [id, bearer] : bearers)
        {
            total += (bearer.*bytes)();
        }
        return total;
    }

    /** How many bearers have some. ns-3 splits a block equally among them. */
    uint32_t Count(uint32_t (Bearer::*bytes)() const) const
    {
        return std::count_if(bearers.begin(), bearers.end(), [bytes](const auto& each) {
            return (each.second.*bytes)() > 0;
        });
    }
};

/** To the daemon, a bearer with a promise is a user of its own. A UE's others are one, its RNTI. */
inline uint32_t
UserOf(uint16_t rnti, uint8_t channel, const Bearer& bearer)
{
    return bearer.promise ? channel << 16 | rnti : rnti;
}

inline uint16_t
RntiOf(uint32_t user)
{
    return user & UINT16_MAX;
}

/** By RNTI. */
using Ues = std::map<uint16_t, Ue>;

} // namespace pisched
