// QuickFIX has no setting for the address it listens on, and takes them all. Preloading this keeps it on loopback.
#include <netinet/in.h>
#include <sys/syscall.h>
#include <unistd.h>

extern "C" int bind(int socket, const sockaddr* address, socklen_t length) noexcept {
    if (address->sa_family != AF_INET) return syscall(SYS_bind, socket, address, length);
    sockaddr_in narrowed = *reinterpret_cast<const sockaddr_in*>(address);
    narrowed.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    return syscall(SYS_bind, socket, &narrowed, sizeof narrowed);
}
