#pragma once

#include "core/series/published.h"
#include "core/text/message.h"
#include "core/text/quantity.h"

namespace invmass {

/// A mass or a term of the series.
struct SeriesNumber {
    NumberFacts facts;
    double (*value)(SystemView, const Expansion&);
};

/// The keys of `eval --json` and the columns of `sweep`. Scripts rely on them: add only at the end.
inline constexpr auto seriesNumbers = std::to_array<SeriesNumber>({
    {{"m_exact", "M", Quantity::Energy, translatable("Invariant mass")},
     [](SystemView, const Expansion& e) { return e.mExact; }},
    {{"m_order0", translatable("M (massless)"), Quantity::Energy,
      translatable("Mass by the massless formula")},
     [](SystemView, const Expansion& e) { return e.order[0]; }},
    {{"m_order1", translatable("M (order 1)"), Quantity::Energy, translatable("Mass corrected to (m/E)²")},
     [](SystemView, const Expansion& e) { return e.order[1]; }},
    {{"m_order2", translatable("M (order 2)"), Quantity::Energy, translatable("Mass corrected to (m/E)⁴")},
     [](SystemView, const Expansion& e) { return e.order[2]; }},
    {{"msq_exact", "M²", Quantity::SquaredEnergy, translatable("Square of the invariant mass")},
     [](SystemView, const Expansion& e) { return e.msqExact; }},
    {{"msq_term0", translatable("term 0"), Quantity::SquaredEnergy, translatable("Massless term of M²")},
     [](SystemView, const Expansion& e) { return e.term[0]; }},
    {{"msq_term1", translatable("term 1"), Quantity::SquaredEnergy, translatable("(m/E)² term of M²")},
     [](SystemView, const Expansion& e) { return e.term[1]; }},
    {{"msq_term2", translatable("term 2"), Quantity::SquaredEnergy, translatable("(m/E)⁴ term of M²")},
     [](SystemView, const Expansion& e) { return e.term[2]; }},
    {{"msq_rest0", translatable("rest 0"), Quantity::SquaredEnergy,
      translatable("M² less the massless term")},
     [](SystemView, const Expansion& e) { return e.rest[0]; }},
    {{"msq_rest1", translatable("rest 1"), Quantity::SquaredEnergy,
      translatable("M² less the terms to (m/E)²")},
     [](SystemView, const Expansion& e) { return e.rest[1]; }},
    {{"msq_rest2", translatable("rest 2"), Quantity::SquaredEnergy,
      translatable("M² less the terms to (m/E)⁴")},
     [](SystemView, const Expansion& e) { return e.rest[2]; }},
    {{"msq_term2_published", translatable("term 2 (published)"), Quantity::SquaredEnergy,
      translatable("(m/E)⁴ term as published")},
     [](SystemView system, const Expansion& e) { return publishedSeries(system, e).term2; }},
    {{"msq_term1_surd", translatable("term 1 (root)"), Quantity::SquaredEnergy,
      translatable("Part of the (m/E)² term from mT ≈ pT")},
     [](SystemView system, const Expansion&) { return leadingTermSources(system).surd; }},
    {{"msq_term1_rapidity", translatable("term 1 (rapidity)"), Quantity::SquaredEnergy,
      translatable("Part of the (m/E)² term from y ≈ η")},
     [](SystemView system, const Expansion&) { return leadingTermSources(system).rapidity; }},
});

} // namespace invmass
