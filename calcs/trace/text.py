"""Words in both languages."""

from dataclasses import dataclass

from calcs.trace.numbers import format_number, format_quantity

LANGUAGES = ("es", "en")


@dataclass(frozen=True, slots=True)
class Text:
    """Plain text, with `{fields}` that `fill` gives values to. It holds no markup."""

    es: str
    en: str
    fields: tuple[tuple[str, object], ...] = ()

    def fill(self, **fields: object) -> "Text":
        return Text(self.es, self.en, tuple(fields.items()))

    def say(self, language: str) -> str:
        words = self.es if language == "es" else self.en
        if not self.fields:
            return words
        return words.format_map({name: _spoken(value, language) for name, value in self.fields})


def _spoken(value: object, language: str) -> str:
    if isinstance(value, Text):
        return value.say(language)
    if isinstance(value, float):
        unit = getattr(value, "unit", None)
        return format_quantity(value, unit, language) if unit else format_number(value, language)
    return str(value)
