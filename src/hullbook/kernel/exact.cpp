#include "hullbook/kernel/exact.hpp"

#include <algorithm>
#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <new>
#include <stdexcept>
#include <utility>

namespace hullbook {
namespace {

// Unbounded, with room for 4,480 bits before it turns to the heap.
using cpp_int = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<4480, 0>>;

/// The integer times 2^power, rounded towards zero.
cpp_int shifted(const cpp_int& integer, int power) {
    cpp_int size = abs(integer);
    if (power >= 0) {
        size <<= power;
    } else {
        size >>= -power;
    }
    return integer.sign() < 0 ? cpp_int(-size) : size;
}

/// Divides by an odd number that is known to be a factor. Then the quotient can be found from its
/// lowest word up, with no trial digits, which is several times quicker than long division.
void divide_by_odd_factor(cpp_int& number, const cpp_int& factor) {
    using Word = boost::multiprecision::limb_type;
    using Wide = boost::multiprecision::double_limb_type;
    Word* const words = number.backend().limbs();
    const Word* const divisor = factor.backend().limbs();
    const unsigned divisor_size = factor.backend().size();
    const unsigned size =
        std::max<unsigned>(number.backend().size(), divisor_size) - divisor_size + 1;
    Word inverse = divisor[0];  // right in its low 3 bits, and each step doubles that
    for (int step = 0; step < 5; ++step) {
        inverse *= 2 - divisor[0] * inverse;
    }
    for (unsigned i = 0; i < size; ++i) {
        const Word digit = words[i] * inverse;
        Wide borrow = 0;
        for (unsigned j = 0; i + j < size && (j < divisor_size || borrow != 0); ++j) {
            borrow += j < divisor_size ? Wide{digit} * divisor[j] : 0;
            const auto low = static_cast<Word>(borrow);
            borrow = (borrow >> (8 * sizeof(Word))) + (words[i + j] < low ? 1 : 0);
            words[i + j] -= low;
        }
        words[i] = digit;
    }
    number.backend().resize(size, size);
    number.backend().normalize();
    if (factor.sign() < 0) {
        number.backend().negate();
    }
}

thread_local std::uint64_t operations_done = 0;

}  // namespace

// region: dyadic
/// The number mantissa * 2^exponent.
struct Exact::Dyadic {
    cpp_int mantissa;
    int exponent = 0;

    /// Adds by first bringing both numbers to the smaller exponent, which only appends zeros.
    void add(Dyadic other) {
        const int common = std::min(exponent, other.exponent);
        mantissa <<= exponent - common;
        other.mantissa <<= other.exponent - common;
        mantissa += other.mantissa;
        exponent = common;
    }

    void multiply(const Dyadic& other) {
        mantissa *= other.mantissa;
        exponent += other.exponent;
    }
};
// endregion: dyadic

Exact::Exact(double value) {
    static_assert(sizeof(Dyadic) <= sizeof(storage_) && alignof(Dyadic) <= alignof(Exact));
    if (!std::isfinite(value)) {
        throw std::invalid_argument("an exact number cannot be " + to_text(value));
    }
    int exponent = 0;
    const auto mantissa = static_cast<std::int64_t>(std::frexp(value, &exponent) * 0x1p53);
    // Without their trailing zeros, small whole numbers stay small integers.
    const int zeros = mantissa == 0 ? 53 : std::countr_zero(static_cast<std::uint64_t>(mantissa));
    new (storage_) Dyadic{mantissa >> zeros, exponent - 53 + zeros};
}

Exact::Exact(const Exact& other) {
    new (storage_) Dyadic(other.number());
}

Exact::Exact(Exact&& other) noexcept {
    new (storage_) Dyadic(std::move(other.number()));
}

Exact& Exact::operator=(const Exact& other) {
    return *this = Exact(other);
}

Exact& Exact::operator=(Exact&& other) noexcept {
    // Unlike a swap, moving into a new integer touches only the words that are in use.
    if (this != &other) {
        number().~Dyadic();
        new (storage_) Dyadic(std::move(other.number()));
    }
    return *this;
}

Exact::~Exact() {
    number().~Dyadic();
}

Exact::Dyadic& Exact::number() {
    return *std::launder(reinterpret_cast<Dyadic*>(storage_));
}

const Exact::Dyadic& Exact::number() const {
    return *std::launder(reinterpret_cast<const Dyadic*>(storage_));
}

Exact& Exact::operator+=(const Exact& other) {
    ++operations_done;
    number().add(other.number());
    return *this;
}

Exact& Exact::operator-=(const Exact& other) {
    ++operations_done;
    number().add({-other.number().mantissa, other.number().exponent});
    return *this;
}

Exact& Exact::operator*=(const Exact& other) {
    ++operations_done;
    number().multiply(other.number());
    return *this;
}

Exact Exact::operator-() const {
    Exact negative = *this;
    negative.number().mantissa = -number().mantissa;
    return negative;
}

Sign Exact::sign() const {
    return number().mantissa.sign();
}

double Exact::to_double() const {
    if (sign() == 0) {
        return 0;
    }
    const int exponent = number().exponent;
    cpp_int kept = abs(number().mantissa);
    // A double keeps 53 bits, and none whose value is below 2^-1074.
    const int dropped = std::max({0, static_cast<int>(msb(kept)) - 52, -1074 - exponent});
    if (dropped > 0) {
        const auto half = static_cast<unsigned>(dropped - 1);
        const bool round_up =
            bit_test(kept, half) && (lsb(kept) < half || bit_test(kept, half + 1));
        kept >>= dropped;
        kept += round_up ? 1 : 0;
    }
    return sign() *
           std::ldexp(static_cast<double>(kept.convert_to<std::int64_t>()), exponent + dropped);
}

int Exact::magnitude() const {
    return static_cast<int>(msb(cpp_int(abs(number().mantissa)))) + number().exponent;
}

Exact Exact::scaled(int power) const {
    Exact result = *this;
    result.number().exponent += power;
    return result;
}

Exact Exact::divided_by(const Exact& divisor) const {
    const auto twos = static_cast<int>(lsb(cpp_int(abs(divisor.number().mantissa))));
    Exact result = *this;
    divide_by_odd_factor(result.number().mantissa, shifted(divisor.number().mantissa, -twos));
    result.number().exponent =
        sign() == 0 ? 0 : number().exponent - divisor.number().exponent - twos;
    return result;
}

Exact Exact::whole_quotient(const Exact& divisor) const {
    Exact result;
    result.number().mantissa =
        shifted(number().mantissa, number().exponent - divisor.number().exponent) /
        divisor.number().mantissa;
    return result;
}

Exact Exact::common_measure(const Exact& other) const {
    Exact result;
    const int common = std::min(number().exponent, other.number().exponent);
    cpp_int a = abs(shifted(number().mantissa, number().exponent - common));
    cpp_int b = abs(shifted(other.number().mantissa, other.number().exponent - common));
    while (b != 0) {
        a %= b;
        a.swap(b);
    }
    result.number() = {a, common};
    return result;
}

std::string Exact::digits() const {
    // Boost's own str() draws a false warning of overlapping copies from GCC 12.
    const cpp_int whole = shifted(number().mantissa, number().exponent);
    cpp_int rest = abs(whole);
    std::string text;
    do {
        text.push_back(static_cast<char>('0' + integer_modulus(rest, 10U)));
        rest /= 10U;
    } while (rest != 0);
    if (whole.sign() < 0) {
        text.push_back('-');
    }
    std::ranges::reverse(text);
    return text;
}

std::uint64_t Exact::operations() {
    return operations_done;
}

Exact operator+(Exact a, const Exact& b) {
    a += b;
    return a;
}

Exact operator-(Exact a, const Exact& b) {
    a -= b;
    return a;
}

Exact operator*(Exact a, const Exact& b) {
    a *= b;
    return a;
}

}  // namespace hullbook
