"""Sets one part of a package. It is run as a script, and imports nothing of Faying's, so that it starts quickly.

Its arguments are the part as JSON and the PDF to write. It prints what pdf_joining.Part holds.
"""

import json
import re
import sys
from pathlib import Path
from typing import Any

import typst

_TEMPLATE = Path(__file__).with_name("package.typ")
_PROBE = b"""#set document(date: datetime(year: 2000, month: 1, day: 1))
#for character in sys.inputs.text.codepoints() [#character \\ ]"""
_PLACES = """query(<place>).map(each => {
  let at = each.location().position()
  each.value + (page: at.page - 1, x: at.x.pt(), y: at.y.pt())
})"""


def _without_font(text: str, fonts: Any) -> set[str]:
    """Typst draws these as identical empty boxes, and names them only when it is held to PDF/A."""
    unusual = {character for character in set(text) if character > "\u017f"}
    if not unusual:
        return set()
    try:
        inputs = {"text": "".join(sorted(unusual))}
        typst.compile(_PROBE, font_paths=fonts, sys_inputs=inputs, pdf_standards=["a-2b"])
    except typst.TypstError as error:
        told = getattr(error, "diagnostic", str(error))
        escaped = {chr(int(digits, 16)) for digits in re.findall(r"\\u\{([0-9a-f]+)\}", told)}
        return unusual & (escaped | set("".join(re.findall(r'the text `?"(.*?)"', told))))
    return set()


def main(given: str, made: str) -> None:
    data = Path(given).read_text("utf-8")
    # The package is set in typst's own fonts. The system's serve only for scripts that those lack.
    fonts = typst.Fonts()
    missing = _without_font(data, fonts)
    for character in missing:
        data = data.replace(character, f"[U+{ord(character):04X}]")
    compiler = typst.Compiler(_TEMPLATE, font_paths=fonts, sys_inputs={"package": data})
    # Tags for every symbol of the working would make the file several times larger.
    compiler.compile(output=Path(made), pdf_tags=False)
    places, sheets = json.loads(compiler.eval(_PLACES)), json.loads(compiler.eval("query(<sheet>).len()"))
    print(json.dumps({"sheets": sheets, "places": places, "lacks_font": bool(missing)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
