#include "hullbook/io/program_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hullbook/io/number.hpp"
#include "hullbook/io/programs/cdd.hpp"
#include "hullbook/io/programs/cplex.hpp"
#include "hullbook/io/programs/mps.hpp"
#include "hullbook/io/read.hpp"
#include "hullbook/io/tables/npy.hpp"
#include "hullbook/io/text/foreign.hpp"
#include "hullbook/io/text/lookahead.hpp"

namespace hullbook::io {
namespace {

/// The most text that is kept only to compare a program of doubles with the one that was typed.
constexpr std::size_t most_compared_bytes = 256 << 20;

/// `read(options, sink)` must give the rows.
ProgramFile read_rows(ReadOptions options, const auto& read) {
    ProgramFile file{.decimal = options.numbers == Numbers::decimal};
    LinearProgram& program = file.program;
    bool keeping = true;
    const auto keep = [&](std::span<const std::string> numerals) {
        const auto is_usable = [](const std::string& text) {
            // Only a long numeral or a negative exponent can make too many places.
            return (text.size() < 100 && text.find('-', 1) == std::string::npos) ||
                   has_few_places(text, 0);
        };
        keeping = keeping && (file.decimal || (file.typed.bytes() < most_compared_bytes &&
                                               std::ranges::all_of(numerals, is_usable)));
        if (keeping) {
            file.typed.add(numerals);
        }
    };
    options.on_typed = nullptr;
    if (file.decimal || options.on_note) {
        options.on_typed = keep;
    }
    read(options, [&](std::span<const double> row, std::size_t line) {
        if (program.numbers.empty()) {
            program.objective.resize(row.size() - 1);
            file.typed_objective.resize(row.size());
            file.line = line;
        }
        program.numbers.insert(program.numbers.end(), row.begin(), row.end());
    });
    if (!keeping) {
        file.typed = {};
        options.on_note(
            "the numbers are too many or too long to check that, as typed, the program has the "
            "same status as for their nearest doubles");
    }
    return file;
}

}  // namespace

ProgramFile read_program(std::istream& input, const ReadOptions& options) {
    Lookahead buffer(input);
    std::istream whole(&buffer);
    if (starts_npy(buffer.start())) {
        ProgramFile file =
            read_rows(options, [&](const ReadOptions& chosen, const RecordSink& sink) {
                read_coordinates(whole, chosen, program_rows, sink);
            });
        // Binary numbers are just what they are, but an objective may still be typed.
        for (Index row = file.typed.size(); file.decimal && row < file.program.size(); ++row) {
            std::vector<std::string> numerals;
            for (const double x : file.program.row(row)) {
                numerals.push_back(Fraction{x}.text());
            }
            file.typed.add(numerals);
        }
        return file;
    }
    Source source(whole, options.limits);
    constexpr std::size_t head_size = 1 << 16;
    const bool is_cplex = starts_cplex(source);
    const std::string_view head = source.peek(head_size).substr(0, head_size);
    if (const std::string_view description = foreign_text(head); !description.empty()) {
        throw InputError(1, fmt::format("this is {}", description));
    }
    const bool is_mps = starts_mps(head);
    const bool is_cdd = cdd_kind(head) == CddKind::inequalities;
    if (!is_cplex && !is_mps && !is_cdd) {
        return read_rows(options, [&](const ReadOptions& chosen, const RecordSink& sink) {
            read_records(source, chosen, program_rows, sink);
        });
    }
    if (!options.columns.empty()) {
        throw InputError(source.line(),
                         "a file of CPLEX LP, MPS or cdd has no columns to choose; leave out "
                         "--columns");
    }
    return is_mps   ? read_mps(source, options)
           : is_cdd ? read_cdd_program(source, options)
                    : read_cplex(source, options);
}

}  // namespace hullbook::io
