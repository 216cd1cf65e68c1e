#include "core/events/study/fit_report.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/event_bins.h"
#include "ui/figures/shown_events.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

QString particleCaption(const Physics& physics, int index) {
    const ParticleSpec& spec = physics.particles()[index];
    const SpeciesName* species = physics.speciesOf(index);
    const QString speed = givenSymbols().at(static_cast<int>(spec.given));
    QString values = QString("m = %1 GeV,|%2 = %3 GeV,|η = %4,|φ = %5°")
                         .arg(printed(spec.mass, 5), speed, printed(spec.value, 5), printed(spec.eta, 4),
                              printed(degreesFromRadians(wrappedAngle(spec.phi)), 4));
    values.replace(' ', QChar::Nbsp).replace('|', ' ');
    return QString::number(index + 1) + ':' + QChar::Nbsp +
           (species != nullptr ? translated(phrase(species->label)) + ", " : QString()) + values + '.';
}

} // namespace

QString captionOf(const QString& view, const Scene& scene, const FigureContext& context) {
    if (scene.lesson.leftOut.contains(numbersKey))
        return {};
    QStringList sentences;
    if (!std::ranges::all_of(view.split(','), isAboutEvents)) {
        const Setup& setup = *scene.physics.setup();
        if (setup.isBelowThreshold())
            sentences << translated(setup.missingEnergy(4)) + '.';
        for (int index = 0; index < scene.physics.count() && !setup.isBelowThreshold(); ++index)
            sentences << particleCaption(scene.physics, index);
        if (const QString frame = frameNote(scene.physics); !frame.isEmpty())
            sentences << frame.front().toUpper() + frame.sliced(1) + '.';
    }
    if (const auto events = showsHistograms(view) ? shownEvents(scene, context).events : nullptr) {
        std::vector<SummaryLine> lines =
            scene.events.cuts.empty() ? summaryLines(events->study()) : summaryLines(events->keptStudy());
        const MassKindSet drawn = drawnMassKinds(scene, context.paper);
        if (scene.events.fit) {
            const ShownEvents shown{events, fitMasses(*events, *scene.events.fit, drawn)};
            std::ranges::copy(fitLines(*scene.events.fit, shown.fits, drawnQuality(shown, scene, context)),
                              std::back_inserter(lines));
        }
        using enum ReportLine::Kind;
        for (const SummaryLine& line : lines) {
            const bool isOfShownCurves = line.kind == Shift && (!scene.events.fit || (drawn >> 1).any());
            if (isOfShownCurves || QList{Particle, Count, Cuts, Warning, Fit}.contains(line.kind))
                sentences << translated(line.whole()) + (line.text.english().ends_with('.') ? "" : ".");
        }
    }
    return sentences.join("  ");
}

} // namespace invmass
