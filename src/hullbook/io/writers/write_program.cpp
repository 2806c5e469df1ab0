#include "hullbook/io/write_program.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "hullbook/io/error.hpp"
#include "hullbook/io/write.hpp"

namespace hullbook::io {
namespace {

using Json = nlohmann::ordered_json;

/// The nearest double, and the fraction too unless the two read the same.
std::string both_ways(const Fraction& number) {
    const double rounded = number.to_double();
    std::string exact = number.text();
    if (!std::isfinite(rounded) || to_text(rounded) == exact) {
        return exact;
    }
    return fmt::format("{} (exactly {})", to_text(rounded), exact);
}

void write_vector(std::ostream& out, std::string_view title, const ProgramFile& file,
                  const std::vector<Fraction>& vector) {
    out << title << ":\n";
    for (Index j = 0; j < vector.size(); ++j) {
        out << fmt::format("  {} = {}\n",
                           file.named ? printable(file.variables[j]) : fmt::format("x{}", j + 1),
                           both_ways(vector[j]));
    }
}

void write_weighted(std::ostream& out, std::string_view title, const ProgramFile& file,
                    const Rows& rows, const std::vector<Fraction>& weights) {
    out << title << (rows.empty() ? ": no rows\n" : ":\n");
    for (Index i = 0; i < rows.size(); ++i) {
        out << fmt::format("  row {}{}, weight {}\n", rows[i],
                           file.named ? fmt::format(" [{}]", printable(file.rows[rows[i]])) : "",
                           to_text(weights[i].to_double()));
    }
}

/// Sets `key` to the nearest doubles, and `exact_key` to the fractions.
void put_vector(Json& answer, const std::string& key, const std::vector<Fraction>& vector) {
    answer[key] = Json::array();
    answer["exact_" + key] = Json::array();
    for (const Fraction& x : vector) {
        answer[key].push_back(x.to_double());
        answer["exact_" + key].push_back(x.text());
    }
}

void put_rows(Json& answer, const std::string& key, const ProgramFile& file, const Rows& rows) {
    answer[key] = rows;
    if (file.named) {
        answer[key + "_names"] = Json::array();
        for (const Index row : rows) {
            answer[key + "_names"].push_back(printable(file.rows[row]));
        }
    }
}

void finish(std::ostream& out, Json answer, const OperationCounts* counts) {
    if (counts != nullptr) {
        for (const auto& [name, count] : named_counts(*counts, false)) {
            answer["operations"][name] = count;
        }
    }
    out << answer << '\n';
}

}  // namespace

std::string status_name(LpStatus status) {
    return status == LpStatus::optimal      ? "optimal"
           : status == LpStatus::infeasible ? "infeasible"
                                            : "unbounded";
}

void write_lp_text(std::ostream& out, const ProgramFile& file, const LpResult& result,
                   const OperationCounts* counts) {
    out << "status: " << status_name(result.status) << '\n';
    if (result.status == LpStatus::optimal) {
        out << "value: " << both_ways(result.value) << '\n';
        write_vector(out, "point", file, result.point);
        write_weighted(out, "basis", file, result.basis, result.weights);
    } else if (result.status == LpStatus::infeasible) {
        write_weighted(out, "conflict", file, result.conflict, result.weights);
    } else {
        write_vector(out, "point", file, result.point);
        write_vector(out, "ray", file, result.ray);
    }
    if (counts != nullptr) {
        write_counts(out, *counts, false);
    }
}

void write_lp_json(std::ostream& out, const ProgramFile& file, const LpResult& result,
                   const OperationCounts* counts) {
    Json answer{{"status", status_name(result.status)}};
    for (const std::string& name : file.variables) {
        answer["variables"].push_back(printable(name));
    }
    if (result.status == LpStatus::optimal) {
        answer["value"] = result.value.to_double();
        answer["exact_value"] = result.value.text();
        put_vector(answer, "point", result.point);
        put_rows(answer, "basis", file, result.basis);
        put_vector(answer, "weights", result.weights);
    } else if (result.status == LpStatus::infeasible) {
        put_rows(answer, "conflict", file, result.conflict);
        put_vector(answer, "weights", result.weights);
    } else {
        put_vector(answer, "point", result.point);
        put_vector(answer, "ray", result.ray);
    }
    finish(out, answer, counts);
}

void write_bridges_text(std::ostream& out, const BridgeReport& report) {
    if (report.counts != nullptr) {
        write_counts(out, *report.counts, false);
    }
    out << "# at u v u.x u.y v.x v.y\n";
    const auto place = [&](Index p) {
        return report.spelling
                   ? fmt::format("{} {}", (*report.spelling)(p, 0), (*report.spelling)(p, 1))
                   : fmt::format("{} {}", to_text(report.points[p].x), to_text(report.points[p].y));
    };
    for (Index i = 0; i < report.xs.size(); ++i) {
        out << (report.spelling ? (*report.spelling)(report.points.size() + i, 0)
                                : to_text(report.xs[i]));
        if (const auto& bridge = report.bridges[i]) {
            const auto [u, v] = *bridge;
            out << fmt::format(" {} {} {} {}\n", u, v, place(u), place(v));
        } else {
            out << " none\n";
        }
    }
}

void write_bridges_json(std::ostream& out, const BridgeReport& report) {
    Json bridges = Json::array();
    for (const auto& bridge : report.bridges) {
        bridges.push_back(bridge ? Json(*bridge) : Json());
    }
    finish(out, {{"bridges", bridges}}, report.counts);
}

}  // namespace hullbook::io
