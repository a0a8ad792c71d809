// An acceptor on the QuickFIX C++ library, with its file store. Usage: SETTINGS.cfg
#include <quickfix/Application.h>
#include <quickfix/FileStore.h>
#include <quickfix/Session.h>
#include <quickfix/SessionSettings.h>
#include <quickfix/SocketAcceptor.h>

#include <string>

class Acknowledger : public FIX::NullApplication {
    unsigned long count = 0;

    void fromApp(const FIX::Message& request, const FIX::SessionID& session) noexcept override {
        const std::string number = std::to_string(++count);
        FIX::Message report;
        report.getHeader().setField(35, "8");
        report.setField(37, number);
        report.setField(17, number);
        report.setField(20, "0");
        report.setField(150, "0");
        report.setField(39, "0");
        report.setField(11, request.getField(11));
        report.setField(55, request.getField(55));
        report.setField(54, request.getField(54));
        report.setField(151, request.getField(38));
        report.setField(14, "0");
        report.setField(6, "0");
        FIX::Session::sendToTarget(report, session);
    }
};

int main(int, char** arguments) {
    FIX::SessionSettings settings{std::string(arguments[1])};
    Acknowledger application;
    FIX::FileStoreFactory store(settings);
    FIX::SocketAcceptor acceptor(application, store, settings);
    acceptor.block();
}
