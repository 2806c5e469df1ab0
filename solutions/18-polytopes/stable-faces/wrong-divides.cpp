// Divides to find the centre, which rounds it off an edge.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

using Vector = std::array<double, 3>;

static Vector minus(const Vector& u, const Vector& v) {
    return {u[0] - v[0], u[1] - v[1], u[2] - v[2]};
}

static Vector cross(const Vector& u, const Vector& v) {
    return {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
}

static double dot(const Vector& u, const Vector& v) {
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
}

std::vector<Index> stable_faces(const std::vector<Point3>& corners,
                                const std::vector<std::vector<Index>>& faces) {
    const auto at = [&](const std::vector<Index>& face, Index i) {
        const Point3& p = corners[face[i % face.size()]];
        return Vector{p.x, p.y, p.z};
    };
    Vector sum{};
    double weight = 0;
    for (const std::vector<Index>& face : faces) {
        for (Index i = 2; i < face.size(); ++i) {
            const auto [a, b, c] = std::array{at(face, 0), at(face, i - 1), at(face, i)};
            const double volume = dot(cross(a, b), c);
            for (Index j = 0; j < 3; ++j) {
                sum[j] += volume * (a[j] + b[j] + c[j]);
            }
            weight += volume * 4;
        }
    }
    std::vector<Index> stable;
    for (Index f = 0; f < faces.size(); ++f) {
        const std::vector<Index>& face = faces[f];
        const Vector normal =
            cross(minus(at(face, 1), at(face, 0)), minus(at(face, 2), at(face, 0)));
        bool over = true;
        for (Index i = 0; i < face.size(); ++i) {
            const Vector p = at(face, i);
            const Vector inward = cross(normal, minus(at(face, i + 1), p));
            const Vector to = minus({sum[0] / weight, sum[1] / weight, sum[2] / weight}, p);
            over = over && dot(inward, to) > 0;
        }
        if (over) {
            stable.push_back(f);
        }
    }
    return stable;
}

}  // namespace exercise
