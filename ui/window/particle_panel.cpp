#include "ui/window/particle_panel.h"

#include "core/limits.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/controls/particle_card.h"
#include "ui/plots/plot_area.h"
#include "ui/scene/scene_edits.h"

#include <QEvent>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace invmass {

ParticlePanel::ParticlePanel(Workspace& workspace)
    : m_workspace(workspace), m_geometry(new PlotArea(workspace, PlotArea::Role::SmallGeometry)),
      m_scroll(new QScrollArea), m_cardLayout(columnOf({nullptr}, 5)),
      m_add(new QPushButton(tr("+ Add particle"))) {
    m_scroll->setWidget(widgetWith(m_cardLayout));
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* reset = new QPushButton(tr("Reset all"));
    m_add->setObjectName("add-particle");
    reset->setObjectName("reset-all");
    auto* layout = columnOf({m_geometry, m_scroll}, 5);
    layout->addLayout(rowOf({m_add, nullptr, reset}));
    layout->setContentsMargins(6, 6, 2, 6);
    setLayout(layout);

    connect(m_add, &QPushButton::clicked, this, &ParticlePanel::add);
    connect(reset, &QPushButton::clicked, &workspace.document, &Document::resetAll);
    connect(&workspace.document, &Document::changed, this, &ParticlePanel::refresh);
    refresh();
    fitToFont();
}

void ParticlePanel::add() {
    m_workspace.document.edit(tr("Add particle"), addParticle);
    QTimer::singleShot(30, this, [this] { m_scroll->ensureWidgetVisible(m_cards.back()); });
}

void ParticlePanel::refresh() {
    const std::size_t count = m_workspace.scene().particles.size();
    while (m_cards.size() > count) {
        ParticleCard* card = m_cards.back();
        m_cards.pop_back();
        // Its own button may be why it goes.
        card->hide();
        card->setParent(nullptr);
        card->deleteLater();
    }
    for (ParticleCard* card : m_cards)
        card->refresh();
    const bool grows = m_cards.size() < count;
    while (m_cards.size() < count) {
        const auto index = static_cast<int>(m_cards.size());
        m_cards.push_back(new ParticleCard(m_workspace, index));
        m_cardLayout->insertWidget(index, m_cards.back());
        m_cards.back()->setFilter(m_filter);
    }
    m_add->setEnabled(count < limits::particles);
    if (grows)
        emit cardsAdded();
}

void ParticlePanel::setFilter(const ControlFilter& filter) {
    m_filter = filter;
    for (ParticleCard* card : m_cards)
        card->setFilter(filter);
    m_add->setVisible(!filter);
}

bool ParticlePanel::hasControls() const {
    return std::ranges::any_of(m_cards, [](const ParticleCard* card) { return !card->isHidden(); });
}

QSize ParticlePanel::sizeHint() const {
    return {qRound(384 * zoomOf(*this)), 500};
}

void ParticlePanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitToFont();
    QWidget::changeEvent(event);
}

void ParticlePanel::fitToFont() {
    m_geometry->setFixedHeight(qRound(124 * zoomOf(*this)));
    setMinimumWidth(qRound(280 * zoomOf(*this)) + 40);
}

} // namespace invmass
