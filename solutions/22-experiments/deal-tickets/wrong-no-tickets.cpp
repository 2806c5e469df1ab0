// Sizes its work by the greatest ticket, though there may be none.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::vector<Index> deal_tickets(std::vector<Point2> polygon, std::vector<long long> tickets) {
    const Point2 o = polygon[0];
    const long long greatest = tickets.at(std::ranges::max_element(tickets) - tickets.begin());
    std::vector<long long> dealt{0};
    for (Index i = 1; dealt.back() <= greatest; ++i) {
        const Point2 p = polygon[i];
        const Point2 q = polygon[i + 1];
        const double share = (p.x - o.x) * (q.y - o.y) - (p.y - o.y) * (q.x - o.x);
        dealt.push_back(dealt.back() + static_cast<long long>(share));
    }
    std::vector<Index> holders;
    holders.reserve(tickets.size());
    for (const long long ticket : tickets) {
        holders.push_back(std::ranges::upper_bound(dealt, ticket) - dealt.begin());
    }
    return holders;
}

}  // namespace exercise
