/// \file
/// Numbers in binary files.
#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <string_view>

namespace hullbook::io {

/// The unsigned number that up to eight bytes spell.
inline std::uint64_t unsigned_in(std::string_view bytes, bool big_endian = false) {
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        number =
            number << 8 | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
    }
    return number;
}

/// The floating-point number that four or eight bytes spell.
inline double real_in(std::string_view bytes, bool big_endian = false) {
    const std::uint64_t bits = unsigned_in(bytes, big_endian);
    return bytes.size() == 4 ? std::bit_cast<float>(static_cast<std::uint32_t>(bits))
                             : std::bit_cast<double>(bits);
}

/// How a number is stored.
struct BinaryType {
    char kind = 'f';          ///< f for floating point, i for signed, and u for unsigned.
    std::size_t bytes = 0;    ///< Its size.
    bool big_endian = false;  ///< Its byte order.

    /// Whether such numbers can be read.
    [[nodiscard]] bool is_known() const {
        return std::has_single_bit(bytes) && bytes <= 8 &&
               (kind == 'f' ? bytes >= 4 : kind == 'i' || kind == 'u');
    }

    /// The double nearest to the number that the bytes spell.
    [[nodiscard]] double value_in(std::string_view cell) const {
        return kind == 'f'   ? real_in(cell, big_endian)
               : kind == 'i' ? static_cast<double>(signed_in(cell))
                             : static_cast<double>(unsigned_in(cell, big_endian));
    }

    /// The integer that they spell, in decimal.
    [[nodiscard]] std::string digits_in(std::string_view cell) const {
        return kind == 'i' ? std::to_string(signed_in(cell))
                           : std::to_string(unsigned_in(cell, big_endian));
    }

    /// The signed integer that they spell.
    [[nodiscard]] std::int64_t signed_in(std::string_view cell) const {
        const std::size_t spare = 64 - 8 * bytes;
        return static_cast<std::int64_t>(unsigned_in(cell, big_endian) << spare) >> spare;
    }
};

}  // namespace hullbook::io
