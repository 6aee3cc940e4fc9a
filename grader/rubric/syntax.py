"""A YAML parser's complaint as the line that is at fault, and its cure in a lecturer's words."""

import re
from collections.abc import Sequence

from ruamel.yaml.error import MarkedYAMLError, YAMLError

# The parser notices most of these only on the line after.
_SLIPS = (
    (r"\s*\t.*", "YAML does not allow tabs. Indent with spaces."),
    (r"\s*\u00a0.*", "This line is indented with no-break spaces, as text from Word is. Retype the spaces."),
    (r"\s*[–—•]\s.*", "An entry of a list starts with a plain hyphen. Retype it."),
    (r"\s*-\w+:.*", "Put a space after the hyphen."),
    (r"\s*(?:- )?(\w+)\s*=\s*([^:]+)", r"Write `\1: \2`, with a colon."),
    (r"\s*(?:- )?(\w+):(\S.*)", r"Put a space after the colon: `\1: \2`."),
    (r"\s*(\w+)\s*", r"Add a colon: `\1:`."),
)


def syntax_fault(lines: Sequence[str], error: YAMLError) -> tuple[int, str]:
    if lines[0].startswith("{\\rtf"):
        return 1, "This file is rich text. Save it as plain text (in TextEdit: Format, Make Plain Text)."
    if not isinstance(error, MarkedYAMLError) or error.problem_mark is None:
        line = next((n for n, text in enumerate(lines, 1) if not text.replace("\t", "").isprintable()), 1)
        return line, "The file holds a character that YAML does not allow. Retype this line."
    line, problem, context = min(error.problem_mark.line + 1, len(lines)), str(error.problem), str(error.context)
    written = [n for n in range(1, line + 1) if lines[n - 1].strip() and not lines[n - 1].lstrip().startswith("#")]
    for suspect in written[-2:]:
        for pattern, cure in _SLIPS:
            if slip := re.fullmatch(pattern, lines[suspect - 1]):
                return suspect, f"This is not valid YAML. {slip.expand(cure)}"
    if "\t" in lines[line - 1]:
        cure = _SLIPS[0][1]
    elif "mapping values are not allowed" in problem:
        cure = "Put text that holds a colon in quotes, and check this line's indentation."
    elif "escape" in problem:
        cure = "A backslash in double quotes starts an escape. Use single quotes."
    elif ("flow" in context or "quoted" in context) and error.context_mark is not None:
        line = error.context_mark.line + 1
        cure = "Close the bracket or quote that opens here, and put text that holds , : { or [ in quotes."
    elif "block end" in problem:
        cure = "Line this key up with the ones beside it, and put text that starts with a bracket or quote in quotes."
    else:
        cure = f"The reader says: {problem}. Put text that starts with a special character in quotes."
    return line, f"This is not valid YAML. {cure}"
