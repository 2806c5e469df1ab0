// Walks back from the last answer, as if no ticket came after one of an earlier triangle.
// Caught by: examples
#include "task.hpp"

namespace exercise {

std::vector<Index> deal_tickets(std::vector<Point2> polygon, std::vector<long long> tickets) {
    const Point2 o = polygon[0];
    std::vector<long long> dealt{0};
    for (Index i = 1; i + 1 < polygon.size(); ++i) {
        const Point2 p = polygon[i];
        const Point2 q = polygon[i + 1];
        const double share = (p.x - o.x) * (q.y - o.y) - (p.y - o.y) * (q.x - o.x);
        dealt.push_back(dealt.back() + static_cast<long long>(share));
    }
    std::vector<Index> holders;
    holders.reserve(tickets.size());
    Index owner = dealt.size() - 1;
    for (const long long ticket : tickets) {
        while (dealt[owner - 1] > ticket) {
            --owner;
        }
        holders.push_back(owner);
    }
    return holders;
}

}  // namespace exercise
