#include "ui/figures/description.h"

#include "ui/common/text.h"
#include "ui/figures/diagram.h"

namespace invmass {
namespace {

QString valuesAt(const Panel& panel, QPointF place) {
    return panel.probe ? panel.probe(place).join("; ").simplified() : QString();
}

/// The values that matter most: at the marker, of each bar, or at a histogram's peak.
QString chiefValues(const Panel& panel) {
    QStringList parts;
    for (qsizetype bar = 0; bar < panel.x.categories.size(); ++bar)
        parts << valuesAt(panel, {static_cast<double>(bar), 0}).section(';', 0, 0);
    if (panel.marker)
        parts << tr("At the marker, %1").arg(valuesAt(panel, {*panel.marker, 0}));
    for (const Series& series : panel.series) {
        if (series.shape != Shape::Histogram || series.hidden || series.points.isEmpty())
            continue;
        const QPointF peak = *std::ranges::max_element(series.points, {}, &QPointF::y);
        parts << tr("%1, with its peak near %2").arg(series.label, printed(peak.x(), 4));
    }
    return parts.join("; ");
}

} // namespace

QString sentenceOn(const Panel& panel) {
    QStringList parts{panel.note.isEmpty() ? panel.title : panel.title + ", " + panel.note};
    if (panel.kind == Panel::Kind::Plot) {
        if (panel.x.categories.isEmpty())
            parts << tr("%1 against %2 from %3 to %4")
                         .arg(panel.y.label, panel.x.label, printed(panel.x.scale.low, 3),
                              printed(panel.x.scale.high, 3));
        parts << chiefValues(panel);
    } else if (panel.kind == Panel::Kind::Diagram) {
        QStringList values;
        for (const Label& label : panel.labels) {
            if (label.size == diagramType && label.text.contains(" = "))
                values << label.text.simplified();
        }
        values.removeDuplicates();
        parts << values.join("; ");
    }
    if (panel.spokenValues)
        parts << panel.spokenValues().join("; ").simplified();
    if (!panel.boards.empty())
        parts << panel.boards.back().spokenLines().join(' ');
    parts += panel.paragraphs;
    parts.removeAll(QString());
    for (QString& part : parts) {
        if (!part.endsWith('.'))
            part += '.';
    }
    return parts.join(' ');
}

} // namespace invmass
