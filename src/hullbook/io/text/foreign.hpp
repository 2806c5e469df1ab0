/// \file
/// Formats that are not read: what each is called, and how to convert it.
#pragma once

#include <string_view>

namespace hullbook::io {

/// What a file that starts with these bytes is, to follow "this is", and how to convert it.
/// Empty if it is not a binary format that is known.
std::string_view foreign_bytes(std::string_view start);

/// The same for the start of a text, comments included.
std::string_view foreign_text(std::string_view head);

/// What to say after a row or a field that is hexadecimal WKB, is a remnant of cdd's format, or
/// shows that a table was only printed in part. To pass over such a row would give a wrong answer.
/// Empty for any other.
std::string_view advice_on_text(std::string_view text);

}  // namespace hullbook::io
