"""The application factory."""

import re

from flask import Flask
from flask_cors import CORS
from werkzeug.exceptions import HTTPException

from faying import Checker, Settings
from faying_server import auth, compression, lifecycle, problems
from faying_server.body import Request
from faying_server.config import Config
from faying_server.routes import checking, column_maps, listings, pages, verifying
from faying_server.state import Service


def create_app(checker: Checker | None = None, config: Config | None = None) -> Flask:
    """What is left out comes from the FAYING_* variables of the environment."""
    config = config or Config.from_environment()
    app = Flask(__name__, static_folder=None)
    app.extensions["faying"] = Service(checker or Checker(Settings.from_environment()), config)
    app.request_class = Request
    app.config["MAX_FORM_PARTS"] = 50
    app.url_map.merge_slashes = False

    # Flask runs `after_request` hooks from the last to the first, so a firm's own come before these.
    lifecycle.init_app(app)
    compression.init_app(app)
    if config.origins:
        CORS(
            app,
            # Flask-CORS would take the brackets of an IPv6 address for a pattern.
            origins=[re.compile(re.escape(origin) + r"\Z", re.IGNORECASE) for origin in config.origins],
            methods=["GET", "POST"],
            allow_headers=["Authorization", "Content-Encoding", "Content-Type", "X-Request-ID"],
            expose_headers=["X-Request-ID", "Faying-Items", "Faying-Notices", "Content-Disposition", "Retry-After"],
            max_age=600,
        )
    app.before_request(auth.require_token)
    app.register_error_handler(HTTPException, problems.as_problem)
    for routes in (checking, column_maps, verifying, listings, pages):
        app.register_blueprint(routes.blueprint)
    return app
