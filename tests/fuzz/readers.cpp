// A libFuzzer target for every reader in src/hullbook/io. docs/fuzzing.md says how to run it.
// A reader may refuse any input, but only with an InputError, and what it accepts must be sound.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <sstream>

#include "hullbook/io/program_file.hpp"
#include "hullbook/io/read.hpp"
#include "hullbook/io/typed_program.hpp"

namespace {

using namespace hullbook;

void require(bool holds, std::string_view claim) {
    if (!holds) {
        std::cerr << "It is not true that " << claim << ".\n";
        std::abort();
    }
}

void require_finite(std::span<const double> numbers) {
    require(std::ranges::all_of(numbers, [](double x) { return std::isfinite(x); }),
            "every number is finite");
}

void require_printable(std::string_view words) {
    require(std::ranges::none_of(words, [](unsigned char c) { return c < ' '; }),
            "the message has no control characters");
}

void require_nearest(const auto& numerals, std::span<const double> numbers) {
    const auto rounds_to = [](std::string_view numeral, double x) {
        return io::exact_value(numeral).to_double() == x;
    };
    require(std::ranges::equal(numerals, numbers, rounds_to), "each double is nearest its numeral");
}

void attempt(const std::string& bytes, const auto& read) {
    std::istringstream input(bytes);
    try {
        read(input);
    } catch (const io::InputError& error) {
        require(error.line() >= 1 && error.line() <= bytes.size() + 1, "the line is in the file");
        require_printable(error.what());
    }
}

void read_as_points(std::istream& input, io::ReadOptions options, const io::Subject& subject) {
    std::size_t width = 0;
    std::vector<std::string> numerals;
    options.on_typed = [&](std::span<const std::string> all) {
        numerals.assign(all.begin(), all.end());
    };
    io::read_coordinates(input, options, subject, [&](std::span<const double> point, std::size_t) {
        if (width == 0 && !numerals.empty()) {
            require_nearest(numerals, point);
        }
        require(numerals.empty() || numerals.size() == point.size(), "no numeral is lost");
        width = width == 0 ? point.size() : width;
        require(point.size() == width && width >= 2 && width <= subject.most,
                "all points have one dimension, which is allowed");
        require_finite(point);
    });
}

void read_as_program(std::istream& input, const io::ReadOptions& options) {
    const io::ProgramFile file = io::read_program(input, options);
    const LinearProgram& program = file.program;
    const std::size_t width = program.variables() + 1;
    require(program.variables() <= max_lp_variables && program.numbers.size() % width == 0,
            "all rows have one length, which is allowed");
    require(!file.named || file.rows.size() * width == program.numbers.size(),
            "every row has a name");
    require_finite(program.numbers);
    require_finite(program.objective);
    if (file.decimal && program.size() > 0) {
        require(io::has_numerals(file), "a program as typed has all its numerals");
        require_nearest(file.typed[program.size() - 1], program.row(program.size() - 1));
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    // The length picks the options, so that any sample file is a seed as it stands.
    const std::vector<std::string> columns[] = {{}, {}, {}, {"2", "1"}, {"1", "x", "y", "z"}};
    const io::Subject subjects[] = {io::any_points, io::planar_points, io::scanned_points};
    const io::Numbers numbers[] = {io::Numbers::doubles, io::Numbers::decimal,
                                   io::Numbers::by_format};
    const io::ReadOptions options{.columns = columns[size % std::size(columns)],
                                  .numbers = numbers[size % 7 % std::size(numbers)],
                                  .skip_missing = size % 2 == 1,
                                  .on_note = require_printable};
    const io::Subject& subject = subjects[size % std::size(subjects)];
    attempt(bytes, [&](std::istream& input) { read_as_points(input, options, subject); });
    attempt(bytes, [&](std::istream& input) { read_as_program(input, options); });
    return 0;
}
