"""The cattrs converter between plain data and the parts of a document, and the faults that it finds."""

from collections.abc import Callable, Iterator
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import attrs
from cattrs import Converter
from cattrs.errors import AttributeValidationNote, ForbiddenExtraKeysError, IterableValidationNote
from cattrs.fns import identity
from cattrs.gen import make_dict_structure_fn, make_dict_unstructure_fn, override

from faying.document.catalogue import Catalogue
from faying.document.fields import FieldError, Items, Leaf, WordOrPart
from faying.document.materials import Grade
from faying.document.parts import SYNONYMS, FastenerType
from faying.errors import quoted, suggestion
from faying.units import Units

MAX_PROBLEMS = 100
Path = tuple[str | int, ...]
Hook = Callable[[Any, Any], Any]


def mark_of(annotation: Any, sort: type) -> Any:
    """The `Leaf` or `Items` that an annotation carries, or None."""
    marks = annotation.__metadata__ if get_origin(annotation) is Annotated else ()
    return next((mark for mark in marks if isinstance(mark, sort)), None)


def without_none(annotation: Any) -> Any:
    """X, for `X | None`; otherwise None."""
    members = get_args(annotation) if get_origin(annotation) in (Union, UnionType) else ()
    return members[0] if len(members) == 2 and members[1] is NoneType else None


def fields_of(part: type) -> list["attrs.Attribute[Any]"]:
    return [field for field in attrs.fields(attrs.resolve_types(part, include_extras=True)) if field.init]


def _is_choice(annotation: Any) -> bool:
    return get_origin(annotation) is Literal


_TRADE_NAMES = {"sheartab": "single_plate", "finplate": "single_plate"}
"""By its spelling, a shear tab would be taken for a slip for `shear_tee`."""


def one_of(choices: tuple[str, ...]) -> Hook:
    folded = {spelling: word for word in choices for spelling in (word, word.lower())}
    folded |= {k: v for k, v in SYNONYMS.items() if v in choices}

    def read(value: Any, _: Any) -> str:
        if not isinstance(value, str):
            raise ValueError(f"expected one of {', '.join(choices)}, not {quoted(value)}")
        word = folded.get(value) or folded.get("_".join(value[:80].lower().replace("-", " ").split()))
        if word is None:
            meant = _TRADE_NAMES.get("".join(filter(str.isalpha, value[:80].lower())), "")
            near = meant if meant in choices else value
            raise ValueError(f"unknown value {quoted(value)}; {suggestion(near, choices, len(choices))}")
        return word

    return read


read_units = one_of(("US", "SI"))


def _read_flag(value: Any, _: Any) -> bool:
    flag = {"true": True, "yes": True, "false": False, "no": False}.get(str(value)[:9].strip().lower())
    if flag is None:
        raise ValueError(f"expected true or false, not {quoted(value)}")
    return flag


def make_converter(units: Units, catalogue: Catalogue) -> Converter:
    converter = Converter(detailed_validation=True)
    converter.register_structure_hook(bool, _read_flag)

    def optional(annotation: Any) -> Hook:
        inner = without_none(annotation)
        hook = converter.get_structure_hook(inner)
        return lambda value, _: None if value is None else hook(value, inner)

    def bounded_list(annotation: Any) -> Hook:
        bounds, inner = mark_of(annotation, Items), get_args(annotation)[0]
        hook = converter.get_structure_hook(inner)

        def read(value: Any, _: Any) -> Any:
            if not isinstance(value, list | tuple):
                raise ValueError(f"expected a list, not {quoted(value)}")
            if len(value) > bounds.most:
                raise ValueError(f"has {len(value)} items; the limit is {bounds.most}")
            if len(value) < bounds.fewest:
                raise ValueError(f"needs at least {bounds.fewest}, but has {len(value)}")
            return hook(value, inner)

        return read

    def word_or_part(annotation: Any) -> Hook:
        words, cls = get_args(get_args(annotation)[0])
        read_word, read_part = converter.get_structure_hook(words), converter.get_structure_hook(cls)
        return lambda value, _: read_part(value, cls) if isinstance(value, dict) else read_word(value, words)

    def part(cls: type) -> Hook:
        fields_of(cls)
        hook: Hook = make_dict_structure_fn(cls, converter, _cattrs_forbid_extra_keys=True)
        names_a_grade = issubclass(cls, FastenerType)

        def read(value: Any, _: Any) -> Any:
            if not isinstance(value, dict):
                raise ValueError(f"expected an object with fields, not {quoted(value)}")
            made = hook(value, cls)
            if names_a_grade and isinstance(made.grade, Grade):
                _apply_grade_suffix(made, value["grade"], catalogue)
            return made

        return read

    def write_part(cls: type) -> Callable[[Any], Any]:
        absent = {field.name: override(omit_if_default=True) for field in fields_of(cls) if field.default is None}
        return make_dict_unstructure_fn(cls, converter, **absent)  # type: ignore[arg-type]

    def write_leaf(annotation: Any) -> Callable[[Any], Any]:
        return mark_of(annotation, Leaf).writer(units) or identity

    converter.register_structure_hook_factory(attrs.has, part)
    converter.register_structure_hook_factory(_is_choice, lambda t: one_of(get_args(t)))
    converter.register_structure_hook_factory(lambda t: mark_of(t, Items) is not None, bounded_list)
    converter.register_structure_hook_factory(
        lambda t: mark_of(t, Leaf) is not None, lambda t: mark_of(t, Leaf).reader(units, catalogue)
    )
    converter.register_structure_hook_factory(lambda t: mark_of(t, WordOrPart) is not None, word_or_part)
    converter.register_structure_hook_factory(lambda t: without_none(t) is not None, optional)
    converter.register_unstructure_hook_func(lambda t: mark_of(t, WordOrPart) is not None, converter.unstructure)
    converter.register_unstructure_hook_factory(attrs.has, write_part)
    converter.register_unstructure_hook_factory(lambda t: mark_of(t, Leaf) is not None, write_leaf)
    converter.register_unstructure_hook_factory(
        lambda t: without_none(t) is not None, lambda t: converter.get_unstructure_hook(without_none(t))
    )
    return converter


def _apply_grade_suffix(fasteners: FastenerType, spelling: str, catalogue: Catalogue) -> None:
    grade, implied = catalogue.grade(spelling)
    if implied.get("joint", fasteners.joint) == "slip_critical" and catalogue.is_twist_off(spelling):
        implied["tightened"] = "twist_off"
    for name, value in implied.items():
        if getattr(fasteners, name) not in (None, value):
            raise FieldError(name, f"is {getattr(fasteners, name)!r}, but the grade {spelling!r} means {value!r}")
        setattr(fasteners, name, value)
    if grade.family != "high_strength_bolt" and fasteners.joint in ("pretensioned", "slip_critical"):
        raise FieldError("joint", f"only high-strength bolts can be {fasteners.joint}, and {grade.name} is not one")
    if grade.family != "rivet" and fasteners.driven:
        raise FieldError("driven", f"is only for rivets, and {grade.name} is a bolt")


def faults_in(error: BaseException, path: Path) -> Iterator[tuple[Path, str]]:
    """Flatten cattrs' tree of errors."""
    for note in getattr(error, "__notes__", ()):
        if isinstance(note, AttributeValidationNote):
            path = (*path, note.name)
        elif isinstance(note, IterableValidationNote):
            path = (*path, note.index)
    if isinstance(error, BaseExceptionGroup):
        for inner in error.exceptions:
            yield from faults_in(inner, path)
    elif isinstance(error, ForbiddenExtraKeysError):
        known = [field.name for field in fields_of(error.cl)] + ["kind"] * hasattr(error.cl, "carries")
        for name in sorted(map(str, error.extra_fields))[:MAX_PROBLEMS]:
            yield (*path, name), f"unknown field; {suggestion(name, known)}"
    elif isinstance(error, FieldError):
        yield (*path, error.field), str(error)
    else:
        yield path, "is required" if isinstance(error, KeyError) else str(error)
