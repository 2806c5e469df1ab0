// The worker's main(), with the opponents that the student's function plays against.
#include <functional>
#include <limits>

#include "game.hpp"
#include "hullbook/planar/adversary.hpp"
#include "support/worker/worker.hpp"

namespace {

using hullbook::Index;

/// Lets an unbeaten point beat any beaten one, and of two unbeaten points the one with more
/// followers. Every answer agrees with this order: the later a point first loses, the less it is.
class Spoiler {
public:
    explicit Spoiler(Index n) : followers_(n, 1), first_loss_(n, never) {}

    bool operator()(Index i, Index j) {
        if (first_loss_[i] == never && first_loss_[j] == never) {
            const bool i_wins = followers_[i] >= followers_[j];
            const Index loser = i_wins ? j : i;
            followers_[i_wins ? i : j] += followers_[loser];
            first_loss_[loser] = losses_++;
        }
        return first_loss_[i] > first_loss_[j];
    }

private:
    static constexpr Index never = std::numeric_limits<Index>::max();
    std::vector<Index> followers_;  // itself included
    std::vector<Index> first_loss_;
    Index losses_ = 0;
};

std::function<bool(Index, Index)> decide;
game::Transcript transcript;

}  // namespace

bool exercise::Adversary::less(Handle p, Handle q) const {
    worker::count_question();
    // A false handle ends the call here.
    worker::reveal(p);
    worker::reveal(q);
    if (p.index() == q.index()) {
        return false;
    }
    const bool answer = decide(p.index(), q.index());
    transcript.push_back(answer ? Edge{p, q} : Edge{q, p});
    return answer;
}

game::Transcript game::play(Opponent opponent, const std::vector<hullbook::Point2>& points) {
    if (opponent == Opponent::spoiler) {
        decide = Spoiler(points.size());
    } else if (opponent == Opponent::halver) {
        decide = [halver = hullbook::Halver(points.size())](Index i, Index j) mutable {
            return halver.compare(i, j) < 0;
        };
    } else {
        decide = [points](Index i, Index j) { return points[i].x < points[j].x; };
    }
    worker::hide(points);
    transcript.clear();
    std::vector<exercise::Handle> handles;
    for (Index i = 0; i < points.size(); ++i) {
        handles.emplace_back(i);
    }
    transcript.push_back(exercise::first_edge({}, handles));
    worker::returned(transcript.back());
    return transcript;
}

int main() {
    return worker::serve([](std::string_view bytes) { return worker::invoke(&game::play, bytes); });
}
