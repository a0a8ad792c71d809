"""The rules that a plan can name in `check`. Each judges a live run and a capture alike."""

from gateway.certify.rules import orders, recovery, session
from gateway.certify.rules.base import Rule

RULES: dict[str, type[Rule]] = {
    "logon": session.Logon,
    "heartbeats": session.Heartbeats,
    "test-request": session.TestRequests,
    "logout": session.Logout,
    "valid-messages": session.ValidMessages,
    "sequence-numbers": recovery.SequenceNumbers,
    "gap-recovery": recovery.GapRecovery,
    "resend": recovery.Resend,
    "replace-chain": orders.ReplaceChain,
    "refused-replace": orders.RefusedReplace,
    "unique-clordid": orders.UniqueClOrdID,
    "no-retry-loop": orders.NoRetryLoop,
}
