// Finds an area from the three lengths, which loses a long thin triangle.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::vector<Index> deal_tickets(std::vector<Point2> polygon, std::vector<long long> tickets) {
    const Point2 o = polygon[0];
    std::vector<long long> dealt{0};
    for (Index i = 1; i + 1 < polygon.size(); ++i) {
        const Point2 p = polygon[i];
        const Point2 q = polygon[i + 1];
        const double a = std::hypot(p.x - o.x, p.y - o.y);
        const double b = std::hypot(q.x - o.x, q.y - o.y);
        const double c = std::hypot(q.x - p.x, q.y - p.y);
        const double s = (a + b + c) / 2;
        dealt.push_back(dealt.back() +
                        std::llround(2 * std::sqrt(std::abs(s * (s - a) * (s - b) * (s - c)))));
    }
    std::vector<Index> holders;
    holders.reserve(tickets.size());
    for (const long long ticket : tickets) {
        holders.push_back(std::ranges::upper_bound(dealt, ticket) - dealt.begin());
    }
    return holders;
}

}  // namespace exercise
