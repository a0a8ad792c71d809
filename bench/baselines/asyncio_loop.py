"""The ceiling: an asyncio loop with no session layer, no checks and no store. Usage: PORT"""

import asyncio
import re
import sys
import time
from typing import cast

_REQUEST = re.compile(
    rb"\x0135=(.)\x0134=\d+\x0149=([^\x01]+)\x01.*?(?:\x0111=([^\x01]+)\x01.*?)?\x0110=\d{3}\x01", re.DOTALL
)
_ACKNOWLEDGEMENT = b"37=%d\x0117=%d\x0120=0\x01150=0\x0139=0\x0111=%s\x0155=ACME\x0154=1\x01151=100\x0114=0\x016=0\x01"


class Acknowledger(asyncio.Protocol):
    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        self.rest = b""
        self.seq = 0

    def data_received(self, data: bytes) -> None:
        data = self.rest + data
        now = time.strftime("%Y%m%d-%H:%M:%S", time.gmtime()).encode()
        replies, end = [], 0
        for request in _REQUEST.finditer(data):
            msg_type, sender, cl_ord_id = request.groups()
            end = request.end()
            self.seq = seq = self.seq + 1
            if msg_type == b"A":
                fields = b"98=0\x01108=600\x01"
            else:
                msg_type, fields = b"8", _ACKNOWLEDGEMENT % (seq, seq, cl_ord_id)
            body = b"35=%s\x0134=%d\x0149=GATEWAY\x0152=%s\x0156=%s\x01%s" % (msg_type, seq, now, sender, fields)
            content = b"8=FIX.4.2\x019=%d\x01%s" % (len(body), body)
            replies.append(b"%s10=%03d\x01" % (content, sum(content) % 256))
        self.rest = data[end:]
        self.transport.write(b"".join(replies))


async def serve(port: int) -> None:
    server = await asyncio.get_running_loop().create_server(Acknowledger, "127.0.0.1", port, backlog=1024)
    await server.serve_forever()


if __name__ == "__main__":
    asyncio.run(serve(int(sys.argv[1])))
