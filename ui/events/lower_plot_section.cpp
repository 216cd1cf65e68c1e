#include "ui/events/lower_plot_section.h"

#include "core/events/study/event_quantities.h"
#include "core/expressions/tokens.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/flow_layout.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_field.h"
#include "ui/figures/printed_expression.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/scene/quantity_edits.h"

#include <QPushButton>

namespace invmass {
namespace {

/// The items of the list, which the quantities follow.
enum LowerPlotItem { ErrorsItem, PullsItem, FirstQuantityItem };

QStringList usualQuantities(const EventTable& table) {
    QStringList names{"pt", "|eta|", "eta", "phi", "E"};
    for (const char* total : totalNames)
        names << total;
    if (table.particles.size() > 2)
        names << "M12";
    else if (table.hasCharges)
        names << "Q1*Q2";
    return names;
}

} // namespace

LowerPlotSection::LowerPlotSection(Workspace& workspace)
    : m_workspace(workspace), m_list(new ChoiceBox("lower-plot", tr("What the lower plot shows"))),
      m_typed(new NumberField("histogram", 70)),
      m_refusal(named("histogram-message", smallPrint(Ink::Orange))),
      m_columnRow(named("cut-columns", widgetWith(new FlowLayout))) {
    m_typed->setAccessibleName(tr("An expression for the lower plot"));
    m_typed->setPlaceholderText(tr("or type, such as %1").arg("pt1+pt2"));
    m_typed->setToolTip(tr("Type any quantity that a cut can name, or an expression such as pt1+pt2"));
    m_typed->setMaxLength(longestCut);
    m_typed->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_list->setMaximumWidth(qRound(130 * zoomOf(*this)));
    m_columnRow->layout()->setContentsMargins({});
    m_columnRow->layout()->setSpacing(3);
    auto* layout = columnOf({m_refusal, m_columnRow}, 3);
    layout->insertLayout(0, rowOf({new MathLabel(tr("Lower plot")), m_list, m_typed}));
    setLayout(layout);
    m_refusal->hide();
    connect(m_list, &QComboBox::activated, this, &LowerPlotSection::choose);
    connect(m_typed, &NumberField::entered, this, &LowerPlotSection::showExpression);
    connect(m_typed, &QLineEdit::textChanged, m_refusal, &QWidget::hide);
}

void LowerPlotSection::refresh(const std::shared_ptr<EventHistograms>& events) {
    if (std::exchange(m_events, events) != events && events)
        offerColumns(events->study().table());
    const EventSettings& settings = m_workspace.scene().events;
    QStringList items = QStringList{tr("errors"), tr("pulls of a fit")} + m_printedQuantities;
    qsizetype current = settings.fit && settings.pulls ? PullsItem : ErrorsItem;
    if (!settings.histogram.isEmpty()) {
        const qsizetype place = m_quantities.indexOf(settings.histogram);
        current = place >= 0 ? FirstQuantityItem + place : items.size();
        if (place < 0)
            items << tr("as typed");
    }
    m_list->present(items, static_cast<int>(current));
    m_typed->present(settings.histogram);
    for (QPushButton* button : m_columnRow->findChildren<QPushButton*>())
        button->setChecked(button->accessibleName() == settings.histogram);
}

void LowerPlotSection::offerColumns(const EventTable& table) {
    QStringList columns;
    for (const std::string& name : columnsToCutOn(table))
        columns << qString(name);
    m_quantities = usualQuantities(table);
    m_printedQuantities.clear();
    for (const QString& quantity : m_quantities)
        m_printedQuantities << printedExpression(quantity.toStdString(), table);
    m_quantities += columns;
    m_printedQuantities += columns;
    m_list->setUsersWords(columns);
    m_columnRow->setVisible(!columns.isEmpty());
    if (std::exchange(m_columns, columns) == columns)
        return;
    qDeleteAll(m_columnRow->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    const auto addWords = [this](const QString& text) {
        auto* words = new MathLabel(text);
        words->setMinimumHeight(m_list->sizeHint().height());
        m_columnRow->layout()->addWidget(words);
    };
    addWords(tr("Columns to cut on:"));
    constexpr int mostButtons = 8; // the list has them all
    QWidget* before = m_typed;
    for (const QString& name : columns.mid(0, mostButtons)) {
        auto* button =
            named("column-" + name,
                  new QPushButton(fontMetrics().elidedText(name, Qt::ElideMiddle, 110).replace('&', "&&")));
        button->setAccessibleName(name);
        button->setToolTip(tr("Show this column in the lower plot"));
        button->setCheckable(true);
        button->setFixedWidth(fontMetrics().horizontalAdvance(button->text()) + 16);
        connect(button, &QPushButton::clicked, this,
                [this, name](bool isOn) { showExpression(isOn ? name : QString()); });
        m_columnRow->layout()->addWidget(button);
        setTabOrder(std::exchange(before, button), button);
    }
    if (columns.size() > mostButtons)
        addWords(tr("and more in the list"));
}

void LowerPlotSection::editLowerPlot(const Edit& edit) {
    m_workspace.document.edit(tr("Lower plot"), edit);
    if (!panelsOf(m_workspace.scene().view.name).contains(eventErrorsPlot))
        m_workspace.document.showView(eventsView);
}

void LowerPlotSection::choose(int item) {
    if (item >= FirstQuantityItem) {
        showExpression(m_quantities.value(item - FirstQuantityItem, m_workspace.scene().events.histogram));
        return;
    }
    editLowerPlot([&](Scene& scene) {
        showQuantity(scene, {});
        scene.events.pulls = item == PullsItem;
        if (item == PullsItem && !scene.events.fit && m_events)
            startFit(scene, *m_events);
    });
}

void LowerPlotSection::showExpression(const QString& expression) {
    try {
        if (!expression.trimmed().isEmpty())
            checkQuantity(expression.toStdString(), m_events ? &m_events->study().table() : nullptr);
        editLowerPlot([&](Scene& scene) { showQuantity(scene, expression.trimmed()); });
    } catch (const InputError& error) {
        m_refusal->setText(translated(messageOf(error)));
        m_refusal->show();
        m_typed->refuse(0, static_cast<int>(expression.size()));
    }
}

} // namespace invmass
