#include "cli/lp_commands.hpp"

#include <fmt/format.h>

#include <iostream>

#include "cli/input.hpp"
#include "cli/typed/answers.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/program_file.hpp"
#include "hullbook/io/read.hpp"
#include "hullbook/io/typed_program.hpp"
#include "hullbook/io/write_program.hpp"
#include "hullbook/lp/solve.hpp"
#include "hullbook/queries/bridges.hpp"

namespace hullbook::cli {
namespace {

/// The objective or the values of x, as typed. Where only doubles were given, those exactly.
std::vector<std::string> numerals_of(const QueryArguments& arguments, bool decimal) {
    std::vector<std::string> numerals = arguments.numerals;
    for (std::string& numeral : numerals) {
        if (io::has_few_places(numeral, 0)) {
            continue;
        }
        if (decimal) {
            throw UsageError(fmt::format("{} has more decimal places than the limit of {}",
                                         io::excerpt(numeral), io::max_decimal_places));
        }
        numeral = Fraction{io::parse_number(numeral).value_or(0)}.text();
    }
    for (Index i = numerals.size(); i < arguments.numbers.size(); ++i) {
        numerals.push_back(Fraction{arguments.numbers[i]}.text());
    }
    return numerals;
}

void set_objective(io::ProgramFile& file, const QueryArguments& arguments) {
    const Index d = file.program.variables();
    if (arguments.numbers.empty()) {
        if (d == 0) {
            throw io::InputError(file.line,
                                 "there are no rows and no objective, so the number of "
                                 "variables is unknown; pass --maximize or --minimize");
        }
        return;
    }
    if (file.has_objective) {
        throw UsageError("this file has its own objective; leave out --maximize and --minimize");
    }
    if (d != 0 && d != arguments.numbers.size()) {
        throw io::InputError(
            file.line,
            fmt::format("the objective has {} number{}, so a row needs {}, its bound "
                        "included, but this one has {}; mend one or the other",
                        arguments.numbers.size(), arguments.numbers.size() == 1 ? "" : "s",
                        arguments.numbers.size() + 1, d + 1));
    }
    file.program.objective = arguments.numbers;
    file.program.minimize = arguments.minimize;
    file.typed_objective = numerals_of(arguments, file.decimal);
    file.typed_objective.emplace_back();
}

/// Warns if rounding the numbers to doubles has changed the status.
void compare_with_typed(const io::ProgramFile& file, const LpResult& result,
                        const QueryArguments& arguments) {
    const LpStatus typed =
        io::has_numerals(file) ? io::status_as_typed(file, result) : result.status;
    if (typed != result.status) {
        tell(std::cerr, arguments.file,
             fmt::format("warning: the program is {} for the nearest doubles, but {} for the "
                         "numbers as typed; --numbers decimal solves that one",
                         io::status_name(result.status), io::status_name(typed)));
    }
}

}  // namespace

void run_lp(const QueryArguments& arguments, std::ostream& out) {
    io::ProgramFile file;
    with_input(arguments.file, [&](std::istream& input) {
        file = io::read_program(
            input, read_options(arguments.file, arguments.columns, arguments.reading, std::cerr));
        set_objective(file, arguments);
    });
    OperationCounts counts;
    const LpOptions options{arguments.algorithm, arguments.seed,
                            arguments.stats ? &counts : nullptr};
    LpResult result;
    try {
        result = solve_lp(file.program, options);
    } catch (const std::length_error& error) {
        fail_on(arguments.file, error.what());
    } catch (const std::invalid_argument& error) {
        throw UsageError(error.what());
    }
    if (file.decimal) {
        result = io::solve_as_typed(file, result);
    } else if (!file.named || arguments.reading.numbers == io::Numbers::by_format) {
        compare_with_typed(file, result, arguments);
    }
    (arguments.format == "json" ? io::write_lp_json : io::write_lp_text)(out, file, result,
                                                                         options.counts);
}

void run_bridges(const QueryArguments& arguments, std::ostream& out) {
    std::vector<Point2> points;
    io::TypedRows numerals;
    io::ReadOptions reading =
        read_options(arguments.file, arguments.columns, arguments.reading, std::cerr);
    reading.on_typed = [&](std::span<const std::string> point) { numerals.add(point); };
    with_input(arguments.file,
               [&](std::istream& input) { points = io::read_points(input, reading); });
    OperationCounts counts;
    const BridgeOptions options{arguments.algorithm, arguments.seed,
                                arguments.stats ? &counts : nullptr};
    const auto write = arguments.format == "json" ? io::write_bridges_json : io::write_bridges_text;
    if (numerals.size() == 0) {
        write(out, {points, arguments.numbers, upper_bridges(points, arguments.numbers, options),
                    options.counts});
        return;
    }
    // The values of x go after the points, so that they share the scale of their axis.
    std::vector<double> coordinates;
    for (const Point2& point : points) {
        coordinates.insert(coordinates.end(), {point.x, point.y});
    }
    const std::vector<std::string> xs = numerals_of(arguments, true);
    for (Index i = 0; i < xs.size(); ++i) {
        numerals.add(std::array{xs[i], std::string()});
        coordinates.insert(coordinates.end(), {arguments.numbers[i], 0});
    }
    const PointCloud rounded(2, std::move(coordinates));
    const TypedPoints typed(numerals, rounded);
    write(out, {points, arguments.numbers, typed_bridges(typed, points.size(), options),
                options.counts, typed.spelling()});
}

}  // namespace hullbook::cli
