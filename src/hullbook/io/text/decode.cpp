#include "hullbook/io/text/decode.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/text/foreign.hpp"

namespace hullbook::io {
namespace {

using namespace std::string_view_literals;
using Pair = std::pair<std::string_view, std::string_view>;

// clang-format off
constexpr Pair plain_forms[] = {
    {"\r\n", "\n"}, {"\r", "\n"},
    {"\uFEFF", ""},                                                      // byte-order mark
    {"\u00A0", " "}, {"\u2007", " "}, {"\u2009", " "}, {"\u202F", " "}, {"\u3000", " "},
    {"\u2212", "-"}, {"\u2013", "-"},                                    // minus and en dash
    {"\uFF0B", "+"}, {"\uFF0D", "-"}, {"\uFF0E", "."},                   // full-width forms
    {"\uFF10", "0"}, {"\uFF11", "1"}, {"\uFF12", "2"}, {"\uFF13", "3"}, {"\uFF14", "4"},
    {"\uFF15", "5"}, {"\uFF16", "6"}, {"\uFF17", "7"}, {"\uFF18", "8"}, {"\uFF19", "9"},
};
// clang-format on
constexpr std::size_t longest_form = 3;

/// Appends `raw` in its plain forms, as far as position `stop`. Returns how much was used.
std::size_t simplify(std::string_view raw, std::size_t stop, std::string& text) {
    unsigned char special = 0;  // a loop with no way out, which compilers vectorise
    for (const char c : raw) {
        special |= static_cast<unsigned char>(c) | (c == '\r' ? 0x80 : 0);
    }
    if (special < 0x80) {
        text.append(raw.substr(0, stop));
        return stop;
    }
    std::size_t copied = 0;
    std::size_t i = 0;
    while (i < stop) {
        if (raw[i] != '\r' && static_cast<unsigned char>(raw[i]) < 0xC2) {
            ++i;
            continue;
        }
        const auto* form = std::ranges::find_if(
            plain_forms, [&](const Pair& pair) { return raw.substr(i).starts_with(pair.first); });
        if (form == std::end(plain_forms)) {
            ++i;
            continue;
        }
        text.append(raw.substr(copied, i - copied)).append(form->second);
        i += form->first.size();
        copied = i;
    }
    text.append(raw.substr(copied, i - copied));
    return i;
}

void append_utf8(char32_t code, std::string& text) {
    constexpr unsigned lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    const int extra = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    text += static_cast<char>(lead[extra] | code >> (6 * extra));
    for (int i = extra - 1; i >= 0; --i) {
        text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
    }
}

/// One byte in ten of random data is a control character that text has no use for.
bool is_binary(std::string_view start) {
    const auto controls = static_cast<std::size_t>(std::ranges::count_if(start, [](char c) {
        return static_cast<unsigned char>(c) < ' ' && "\t\n\r\x1B\x1E"sv.find(c) == ""sv.npos;
    }));
    return controls > 1 && controls > start.size() / 25;
}

/// Whether the text is little-endian, if it is UTF-16 at all.
std::optional<bool> utf16_order(std::string_view start) {
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    std::size_t zeros[2] = {0, 0};
    for (std::size_t i = 0; i < start.size(); ++i) {
        zeros[i % 2] += start[i] == '\0' ? 1 : 0;
    }
    const auto mostly_zero = [&](std::size_t half) {
        return zeros[half] > start.size() / 4 && zeros[1 - half] <= zeros[half] / 8;
    };
    const bool little = start.starts_with("\xFF\xFE") || mostly_zero(1);
    return little || start.starts_with("\xFE\xFF") || mostly_zero(0) ? std::optional(little)
                                                                     : std::nullopt;
}

}  // namespace

bool is_unknown_binary(std::string_view start) {
    start = start.substr(0, 4096);
    return foreign_bytes(start).empty() && !utf16_order(start) && is_binary(start);
}

Decoder::Decoder(std::string_view start) : encoding_(encoding_of(start.substr(0, 4096))) {}

Decoder::Encoding Decoder::encoding_of(std::string_view start) {
    if (const std::string_view description = foreign_bytes(start); !description.empty()) {
        throw InputError(1, fmt::format("this is {}", description));
    }
    if (const std::optional<bool> little = utf16_order(start)) {
        return *little ? Encoding::utf16_little : Encoding::utf16_big;
    }
    if (is_binary(start)) {
        throw InputError(1, "this is binary data, not text; save the points as text or CSV");
    }
    return Encoding::bytes;
}

void Decoder::decode(std::string_view bytes, bool last, std::string& text) {
    if (encoding_ == Encoding::bytes) {
        utf8_ += bytes;
    } else {
        utf16_ += bytes;
        transcode_utf16(last);
    }
    const std::size_t kept = last ? 0 : std::min(utf8_.size(), longest_form - 1);
    utf8_.erase(0, simplify(utf8_, utf8_.size() - kept, text));
}

void Decoder::transcode_utf16(bool last) {
    constexpr char32_t replacement = 0xFFFD;
    const std::size_t high = encoding_ == Encoding::utf16_big ? 0 : 1;
    const auto unit = [&](std::size_t i) -> char32_t {
        return static_cast<unsigned char>(utf16_[i + high]) * 256U +
               static_cast<unsigned char>(utf16_[i + 1 - high]);
    };
    std::size_t i = 0;
    for (; i + (last ? 2 : 4) <= utf16_.size(); i += 2) {
        char32_t code = unit(i);
        if ((code & 0xFC00) == 0xD800 && i + 4 <= utf16_.size() &&
            (unit(i + 2) & 0xFC00) == 0xDC00) {
            i += 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (unit(i) & 0x3FF));
        } else if ((code & 0xF800) == 0xD800) {
            code = replacement;
        }
        append_utf8(code, utf8_);
    }
    utf16_.erase(0, i);
    if (last && !utf16_.empty()) {
        append_utf8(replacement, utf8_);  // so that a number cut short is not taken as whole
    }
}

}  // namespace hullbook::io
