#include "ui/controls/readout.h"

#include "core/series/published.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/math/rounded.h"
#include "ui/scene/glossary.h"
#include "ui/scene/names.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStackedLayout>

namespace invmass {

/// The terms of M² and the remainder, side by side in proportion.
class ShareBar : public QWidget {
public:
    void present(const std::array<double, 4>& parts) {
        m_parts = parts;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const double total = std::accumulate(m_parts.begin(), m_parts.end(), 0.0);
        if (total == 0)
            return;
        constexpr std::array inks{looks::order[0].ink, looks::order[1].ink, looks::order[2].ink,
                                  looks::remainder.ink};
        QPainter painter(this);
        double left = 0;
        for (std::size_t i = 0; i < m_parts.size(); ++i) {
            const double length = m_parts.at(i) / total * width();
            painter.fillRect(QRectF(left, 0.2 * height(), length > 3 ? length - 1 : length, 0.6 * height()),
                             colorOf(inks.at(i), themeOf(palette())));
            left += length;
        }
    }

private:
    std::array<double, 4> m_parts{};
};

namespace {

QString massText(double mass) {
    return printed(mass, 6, TrailingZeros::Keep) + " GeV";
}

QString withError(double mass, double shortfall, double exact) {
    if (exact == 0)
        return massText(mass);
    const QString form = shortfall < 0 ? tr("%1 (%2 high)") : tr("%1 (%2 low)");
    return shortfall == 0 ? massText(mass)
                          : form.arg(massText(mass), percent(std::abs(shortfall) / exact, 3));
}

} // namespace

Readout::Readout(Workspace& workspace)
    : m_workspace(workspace), m_sum(named("msq_sum", new MathLabel({}, MathLabel::Fit::Shrink))),
      m_shares(new ShareBar) {
    const std::array lookOf{looks::exact, looks::order[0], looks::order[1], looks::order[2],
                            looks::published};
    const QStringList names{"m_exact", "m_order0", "m_order1", "m_order2", "m_order2_published"};
    auto* masses = rowOf({}, 10);
    for (int i = 0; i < names.size(); ++i) {
        Column& column = m_columns.at(i);
        column.name = new MathLabel(i == 0 ? tr("exact invariant mass") : orderName(std::min(i - 1, 2)),
                                    MathLabel::Fit::Shrink, {12}, Ink::Muted);
        column.name->setSwatch(lookOf.at(i));
        column.value = new MathLabel({}, MathLabel::Fit::Shrink, {i == 0 ? 20 : 15, i == 0});
        column.value->setObjectName(names[i]);
        column.value->setStatusTip(
            i == 0 ? meaningOf("M")
                   : (i == 1 ? tr("The massless formula puts each particle's p in the place of its E.")
                             : tr("The massless formula with its corrections up to this power of m/E.")));
        if (i <= orderCount) {
            column.value->setStatusTip(column.value->statusTip() + ' ' + tr("Click to solve for a value."));
            column.value->setCursor(Qt::PointingHandCursor);
        }
        column.box = widgetWith(columnOf({column.name, column.value}, 0));
        masses->addWidget(column.box, i == 0 ? 9 : 10);
    }
    for (const Column& column : std::span(m_columns).subspan(1))
        column.value->shrinkWith(
            {m_columns[1].value, m_columns[2].value, m_columns[3].value, m_columns[4].value});
    m_shares->setAccessibleName(tr("The terms of M² in proportion"));
    auto* sum = rowOf({}, 10);
    sum->addWidget(m_sum, 8);
    sum->addWidget(m_shares, 3);
    auto* layout = columnOf({}, 2);
    layout->setContentsMargins(12, 6, 12, 4);
    layout->addLayout(masses);
    layout->addWidget(m_terms = widgetWith(sum));
    m_numbers = widgetWith(layout);
    m_hint = new MathLabel(
        tr("Pick an event, or click a bin, to see its mass M here and its particles in the other tabs."),
        MathLabel::Fit::Shrink, {}, Ink::Muted);
    auto* pages = new QStackedLayout(this);
    pages->addWidget(m_numbers);
    pages->addWidget(widgetWith(columnOf({m_hint})));
    m_hint->parentWidget()->setContentsMargins(8, 0, 8, 0);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&workspace.document, &Document::changed, this, &Readout::refresh);
    connect(&workspace.events, &EventSource::changed, this, &Readout::refresh);
    refresh();
}

void Readout::mouseReleaseEvent(QMouseEvent* event) {
    for (const Column& column : std::span(m_columns).first(1 + orderCount)) {
        if (event->button() == Qt::LeftButton && childAt(event->pos()) == column.value)
            emit m_workspace.requests.solve(column.value->objectName());
    }
}

void Readout::refresh() {
    const Scene& scene = m_workspace.scene();
    // Events have nothing to do with the particles on the cards, unless those are one of them.
    const bool isBlank = isAboutEvents(scene.view.name) && !m_workspace.holdsPickedEvent();
    qobject_cast<QStackedLayout*>(layout())->setCurrentIndex(isBlank ? 1 : 0);
    const System system = scene.physics.system();
    const Expansion e = scene.physics.expansion();
    m_columns[0].value->setText("M = " + massText(e.mExact));
    for (int k = 0; k < orderCount; ++k) {
        m_columns.at(1 + k).box->setVisible(!scene.lesson.leftOut.contains(orderKey(k)));
        m_columns.at(1 + k).value->setText(withError(e.order.at(k), e.shortfall(k), e.mExact));
    }
    m_terms->setVisible(!scene.lesson.leftOut.contains(termsKey));
    m_columns[4].box->setVisible(scene.view.published);
    if (scene.view.published) {
        const PublishedSeries published = publishedSeries(system, e);
        m_columns[4].name->setText(publishedName(system.size()));
        QString text = withError(published.mass, published.shortfall, e.mExact);
        if (std::isnan(published.msq))
            text = tr("none on the beam axis");
        else if (published.msq < 0)
            text = tr("M² = %1 GeV² < 0").arg(printed(published.msq, 4));
        m_columns[4].value->setText(text);
    }
    // One value's new length may change the type of all.
    for (const Column& column : m_columns)
        column.value->update();
    // With the digits that it takes for them to add up to M² as it is shown.
    const QString sum = toDigits(e.msqExact, 4).text();
    std::vector<Rounded> parts;
    for (int digits = 5; digits < 12 && (parts.empty() || sumToDigits(parts, 4).text() != sum); ++digits)
        parts = eachToDigits({e.term[0], e.term[1], e.term[2], e.rest[2]}, digits);
    m_sum->setText(e.rest[0] == 0
                       ? tr("M² = %1 GeV², with no corrections").arg(sum)
                       : tr("M² = %1 + %2 + %3 + remainder %4 = %5 GeV²")
                             .arg(parts[0].text(), parts[1].text(), parts[2].text(), parts[3].text(), sum));
    m_shares->present({e.term[0], e.term[1], e.term[2], e.rest[2]});
    if (const Setup& setup = *scene.physics.setup(); setup.isBelowThreshold()) {
        for (const Column& column : std::span(m_columns).subspan(1))
            column.value->setText("–");
        m_sum->setText(translated(setup.missingEnergy(4)) + '.');
        m_shares->present({});
    }
    // It is hidden then, but a screen reader might still find it.
    if (scene.lesson.leftOut.contains(numbersKey)) {
        for (const Column& column : m_columns)
            column.value->setText({});
        m_sum->setText({});
    }
}

} // namespace invmass
