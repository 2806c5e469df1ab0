// The calls that -fsanitize=undefined puts in an answer. Each reports as the terminal's runtime
// does.
#include <array>
#include <cstdio>
#include <string>

#include "support/browser/answer/runtime.hpp"

namespace browser {
namespace {

// The compiler lays these out. A Value that is wider than a pointer points to itself.
using Value = std::uintptr_t;

struct Type {
    std::uint16_t kind;  // 0 for an integer, 1 for floating point
    std::uint16_t info;
    char name[1];
};

/// Only the checks that need a type have the second member, and only some the third.
struct Check {
    const char* file;
    std::uint32_t line;
    std::uint32_t column;
    const Type* type;
    const Type* other_type;
};

struct PointerCheck {
    const char* file;
    std::uint32_t line;
    std::uint32_t column;
    const Type* type;
    std::uint8_t log_alignment;
    std::uint8_t use;
};

template <typename T>
T stored(const Value& value) {
    T result;
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    std::memcpy(&result, sizeof(T) > sizeof value ? reinterpret_cast<const Value*>(value) : &value,
                sizeof(T));
    return result;
}

unsigned bits_of(const Type* type) {
    return type->kind == 0 ? 1U << (type->info / 2) : type->info;
}

std::string spelled(const Type* type, Value value) {
    const unsigned bits = bits_of(type);
    if (type->kind == 1) {
        std::array<char, 32> text{};
        std::snprintf(text.data(), text.size(), "%Lg",
                      bits == 32   ? stored<float>(value)
                      : bits == 64 ? stored<double>(value)
                                   : stored<long double>(value));
        return text.data();
    }
    if (bits > 64) {
        return "a number of 128 bits";
    }
    const std::uint64_t raw = bits == 64 ? stored<std::uint64_t>(value) : value;
    return type->info % 2 == 0
               ? std::to_string(raw)
               : std::to_string(static_cast<std::int64_t>(raw << (64 - bits)) >> (64 - bits));
}

[[noreturn]] void undefined(const auto* check, const std::string& words) {
    crash("%s:%u:%u: runtime error: %s", check->file, check->line, check->column, words.c_str());
}

[[noreturn]] void overflow(const Check* check, Value a, const char* operation, Value b) {
    undefined(check, "signed integer overflow: " + spelled(check->type, a) + operation +
                         spelled(check->type, b) + " cannot be represented in type " +
                         check->type->name);
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {

void __ubsan_handle_add_overflow_abort(const Check* check, Value a, Value b) {
    overflow(check, a, " + ", b);
}

void __ubsan_handle_sub_overflow_abort(const Check* check, Value a, Value b) {
    overflow(check, a, " - ", b);
}

void __ubsan_handle_mul_overflow_abort(const Check* check, Value a, Value b) {
    overflow(check, a, " * ", b);
}

void __ubsan_handle_negate_overflow_abort(const Check* check, Value a) {
    undefined(check, "negation of " + spelled(check->type, a) + " cannot be represented in type " +
                         check->type->name);
}

void __ubsan_handle_divrem_overflow_abort(const Check* check, Value a, Value b) {
    undefined(check, spelled(check->type, b) != "-1"
                         ? "division by zero"
                         : "division of " + spelled(check->type, a) +
                               " by -1 cannot be represented in type " + check->type->name);
}

void __ubsan_handle_shift_out_of_bounds_abort(const Check* check, Value /*shifted*/, Value by) {
    const std::string exponent = spelled(check->other_type, by);
    undefined(check, "shift exponent " + exponent +
                         (exponent[0] == '-'
                              ? " is negative"
                              : " is too large for " + std::to_string(bits_of(check->type)) +
                                    "-bit type " + check->type->name));
}

void __ubsan_handle_out_of_bounds_abort(const Check* check, Value index) {
    undefined(check, "index " + spelled(check->other_type, index) + " out of bounds for type " +
                         check->type->name);
}

void __ubsan_handle_float_cast_overflow_abort(const Check* check, Value from) {
    undefined(check, spelled(check->type, from) +
                         " is outside the range of representable values of type " +
                         check->other_type->name);
}

void __ubsan_handle_load_invalid_value_abort(const Check* check, Value value) {
    undefined(check, "load of value " + std::to_string(value) +
                         ", which is not a valid value for type " + check->type->name);
}

void __ubsan_handle_type_mismatch_v1_abort(const PointerCheck* check, Value /*pointer*/) {
    constexpr std::array uses = {"load of", "store to", "reference binding to",
                                 "member access within", "member call on"};
    undefined(check, std::string(check->use < uses.size() ? uses[check->use] : "use of") +
                         " null pointer of type " + check->type->name);
}

void __ubsan_handle_vla_bound_not_positive_abort(const Check* check, Value bound) {
    undefined(check, "variable length array bound evaluates to non-positive value " +
                         spelled(check->type, bound));
}

void __ubsan_handle_invalid_builtin_abort(const Check* check) {
    undefined(check, "passing zero to ctz() or clz(), which is not a valid argument");
}

void __ubsan_handle_missing_return(const Check* check) {
    undefined(check,
              "execution reached the end of a value-returning function without returning a value");
}

void __ubsan_handle_builtin_unreachable(const Check* check) {
    undefined(check, "execution reached an unreachable program point");
}
}
// NOLINTEND(bugprone-reserved-identifier)

}  // namespace browser
