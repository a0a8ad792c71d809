"""What the HTTP side needs from the server that it runs in."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Protocol

from gateway.core.gateway import Gateway
from gateway.settings.model import Settings
from gateway.venues.contract import Operation


class Backend(Protocol):
    @property
    def settings(self) -> Settings: ...

    @property
    def data_dir(self) -> Path: ...

    @property
    def gateway(self) -> Gateway: ...

    @property
    def operations(self) -> Mapping[str, Operation]: ...

    @property
    def failure(self) -> str | None:
        """Why the journal can no longer be written, if it cannot."""

    def operate(self, name: str, args: dict[str, Any]) -> Any:
        """Runs, commits and sends the reports. Raises OperationError."""
