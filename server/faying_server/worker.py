"""What each worker of `faying serve` loads."""

from faying import Checker, Settings
from faying_server.app import create_direct_app
from faying_server.config import Config

app = create_direct_app(Checker(Settings.from_environment()), Config.from_environment())
