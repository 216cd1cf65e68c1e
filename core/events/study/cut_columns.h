#pragma once

#include "core/analysis/scale.h"
#include "core/events/study/cuts.h"
#include "core/events/study/event_study.h"

namespace invmass {

/// Applies cuts to one study again and again. The quantities last cut on are kept for each event, so
/// that moving a cut costs one comparison an event.
class CutColumns {
public:
    /// Sets `kept` to the events that pass every cut, in order. Throws as checkCuts() does.
    void select(const EventStudy& study, std::span<const Cut> cuts, std::vector<std::uint32_t>& kept);
    /// How many events the last select() had left after each of its cuts.
    [[nodiscard]] const std::vector<std::size_t>& counts() const { return m_counts; }

    /// The events that pass all of the last select()'s cuts but the one at this place.
    [[nodiscard]] std::vector<std::uint32_t> selectWithout(std::size_t place) const;

private:
    struct Test {
        std::shared_ptr<const std::vector<double>> values; ///< one for each event
        Range passing;
        Cut cut;                ///< whatever its value
        std::string expression; ///< if the cut is a formula that only bounds this

        void narrow(std::vector<std::uint32_t>& kept) const;
    };

    [[nodiscard]] Test testFor(const EventStudy& study, const Cut& cut) const;

    std::vector<Test> m_tests;
    std::vector<std::size_t> m_counts;
};

/// What a cut compares with its value. For every particle, that of the one nearest to failing.
double cutQuantity(const EventStudy& study, Eigen::Index event, const Cut& cut);

/// A round value of a cut's quantity that 99 in 100 events stay below, for the end of its slider.
double cutReach(const EventStudy& study, const Cut& cut);

/// The study of those events that pass. Throws as checkCuts() does.
EventStudy withCuts(const EventStudy& study, std::span<const Cut> cuts);

/// Why a study of the table keeps no event under these cuts, as a sentence without its full stop.
Message nothingLeftMessage(const EventStudy& study, std::span<const Cut> cuts);
/// The same in English.
std::string whyNothingIsLeft(const EventStudy& study, std::span<const Cut> cuts);

} // namespace invmass
