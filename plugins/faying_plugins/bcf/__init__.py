"""Failures and warnings as BCF 2.1 topics, for a model viewer. See docs/ifc.md."""

from faying.api import Option, Results, Target, Writer, hookimpl

FAYING_API = 1


def _write(results: Results, target: Target) -> None:
    # Imported here because every command loads this module.
    from faying_plugins.bcf.archive import write

    write(results, target)


@hookimpl
def faying_writers() -> list[Writer]:
    options = (
        Option("bcf-author", "BCF: the topics' author, usually an email address. Default: Faying."),
        Option("bcf-date", "BCF: the topics' date, such as 2025-03-31. Default: the model's."),
    )
    return [Writer("bcf", (".bcf", ".bcfzip"), "application/octet-stream", _write, options, binary=True)]
