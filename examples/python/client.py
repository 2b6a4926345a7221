"""Drives one pisched cell: flows arrive, fade, and drain by the daemon's grants."""

import asyncio
import json
import math
import os
import random
import sys
from dataclasses import dataclass

import websockets
from pisched.v1 import scheduler_pb2 as pb

SLOT_SECONDS = 0.001
ARRIVALS_PER_SECOND = 20
MEAN_SIZE_BITS = 500_000
MEAN_SNR_DB = {"near": 20.0, "far": 10.0}


@dataclass
class Flow:
    class_name: str
    bits_left: float

    def draw_cqi(self) -> int:
        """Rayleigh fading, drawn afresh each slot. A CQI step is about 2 dB, from -7 dB up."""
        snr_db = MEAN_SNR_DB[self.class_name] + 10 * math.log10(random.expovariate(1))
        return max(0, min(15, math.floor((snr_db + 9) / 2)))


async def drive(url: str, slots: int) -> dict[str, float]:
    token = os.environ.get("PISCHED_TOKEN")
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    if int(websockets.__version__.split(".")[0]) >= 14:  # which renamed the argument
        connecting = websockets.connect(url, compression=None, additional_headers=headers)
    else:
        connecting = websockets.connect(url, compression=None, extra_headers=headers)

    async with connecting as socket:

        async def ask(message: pb.ClientMessage) -> pb.ServerMessage:
            await socket.send(message.SerializeToString())
            reply = pb.ServerMessage.FromString(await socket.recv())
            if reply.HasField("error"):
                raise ValueError(reply.error.message)
            return reply

        await ask(pb.ClientMessage(configure=pb.Configure(rule="pi", slot_seconds=SLOT_SECONDS)))
        flows: dict[int, Flow] = {}
        finished: list[int] = []
        completed = user_slots = 0
        for slot in range(slots):
            report = pb.SlotReport(slot=slot, departures=finished)
            completed += len(finished)
            if random.random() < ARRIVALS_PER_SECOND * SLOT_SECONDS:
                name = random.choice(list(MEAN_SNR_DB))
                flows[slot] = Flow(name, random.expovariate(1 / MEAN_SIZE_BITS))
                report.arrivals.add(user=slot, class_name=name, size_bits=flows[slot].bits_left)
            report.users.extend(flows)
            report.conditions.extend(flow.draw_cqi() for flow in flows.values())
            user_slots += len(flows)

            for grant in (await ask(pb.ClientMessage(report=report))).decision.grants:
                flows[grant.user].bits_left -= grant.rate_bps * SLOT_SECONDS
            finished = [user for user, flow in flows.items() if flow.bits_left <= 0]
            for user in finished:
                del flows[user]
    return {"slots": slots, "completed": completed, "mean_users": user_slots / slots}


if __name__ == "__main__":
    random.seed(1)
    cell_url = sys.argv[1] if len(sys.argv) > 1 else "ws://127.0.0.1:9470/v1/cells/python"
    slot_count = int(sys.argv[2]) if len(sys.argv) > 2 else 20_000
    print(json.dumps(asyncio.run(drive(cell_url, slot_count))))
