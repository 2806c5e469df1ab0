/// \file
/// Noticing values such as -9999, which instruments write where they have no data.
#pragma once

#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

namespace hullbook::cli {

/// Watches points for a customary mark of no data that lies far from all else on its axis.
class Sentinels {
public:
    /// Looks at a point from the given line. All must have as many coordinates.
    void see(std::span<const double> point, std::size_t line) {
        if (axes_.empty()) {
            axes_.resize(point.size());
        }
        for (std::size_t i = 0; i < point.size(); ++i) {
            if (point[i] < axes_[i].least || point[i] > axes_[i].most) {
                axes_[i].widen(point[i], line);
            }
        }
    }

    /// What to tell the user of the points so far. Empty if nothing.
    [[nodiscard]] std::string warning() const;

private:
    struct Suspect {
        double value;
        std::size_t line;
    };

    struct Axis {
        double least = HUGE_VAL;  // of the values that are no marks
        double most = -HUGE_VAL;
        std::vector<Suspect> suspects;  // the first of each value

        void widen(double value, std::size_t line);
    };

    std::vector<Axis> axes_;
};

}  // namespace hullbook::cli
