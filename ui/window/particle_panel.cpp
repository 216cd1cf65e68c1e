#include "ui/window/particle_panel.h"

#include "core/limits.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/controls/particle_card.h"
#include "ui/controls/setup_card.h"
#include "ui/plots/plot_area.h"
#include "ui/scene/particle_edits.h"

#include <QEvent>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace invmass {

ParticlePanel::ParticlePanel(Workspace& workspace)
    : m_workspace(workspace), m_geometry(new PlotArea(workspace, PlotArea::Role::SmallGeometry)),
      m_scroll(new QScrollArea), m_cardLayout(columnOf({nullptr}, 8)),
      m_add(named("add-particle", new QPushButton(tr("+ Add particle")))),
      m_changes(widgetWith(rowOf({m_add}))) {
    m_scroll->setWidget(widgetWith(m_cardLayout));
    m_scroll->setWidgetResizable(true);
    m_scroll->installEventFilter(this);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* reset = named("reset-all", new QPushButton(tr("Reset all")));
    for (const SetupKind* kind : setupKinds()) {
        auto* choose = new QPushButton(invmass::tr(kind->label) + "…");
        choose->setObjectName(QString("choose-") + kind->key);
        choose->setToolTip(invmass::tr(kind->tip));
        connect(choose, &QPushButton::clicked, this, [this, kind] { emit m_workspace.requests.setup(kind); });
        m_changes->layout()->addWidget(choose);
        m_cardLayout->insertWidget(m_cardLayout->count() - 1,
                                   m_setupCards.emplace_back(new SetupCard(workspace, *kind)));
    }
    auto* layout = columnOf({m_geometry, m_scroll}, 8);
    layout->addLayout(rowOf({m_changes, nullptr, reset}));
    layout->setContentsMargins(8, 8, 4, 2);
    setLayout(layout);

    connect(m_add, &QPushButton::clicked, this, &ParticlePanel::add);

    connect(reset, &QPushButton::clicked, &workspace.lesson, &LessonController::resetAll);
    connect(&workspace.document, &Document::changed, this, &ParticlePanel::refresh);
    refresh();
    fitToFont();
}

bool ParticlePanel::canAdd() const {
    const Physics& physics = m_workspace.scene().physics;
    return physics.count() < limits::particles && !physics.setup()->isBelowThreshold();
}

void ParticlePanel::add() {
    if (!canAdd())
        return;
    m_workspace.document.edit(tr("Add particle"), [](Scene& scene) { addParticle(scene.physics); });
    scrollTo(*m_cards.back());
}

void ParticlePanel::scrollTo(QWidget& widget) {
    if (!isAncestorOf(&widget))
        return;
    // The cards must first be laid out.
    QTimer::singleShot(30, &widget, [scroll = QPointer(m_scroll), &widget] {
        if (scroll)
            scroll->ensureWidgetVisible(&widget);
    });
}

void ParticlePanel::refresh() {
    const std::size_t count = m_workspace.scene().physics.particles().size();
    while (m_cards.size() > count) {
        ParticleCard* card = m_cards.back();
        m_cards.pop_back();
        // Deleted later, since this may be running in a click on the card's own Remove button.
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
        m_cardLayout->insertWidget(m_cardLayout->count() - 1, m_cards.back());
    }
    showCards();
    m_changes->setVisible(!m_workspace.layout().controls);
    m_add->setEnabled(canAdd());
    m_geometry->setVisible(!showsCollision(m_workspace.scene().view.name));
    if (grows)
        emit cardsAdded();
}

void ParticlePanel::showCards() {
    // A presentation for which no controls were chosen shows only the cards that fit without scrolling.
    const bool mustFit = m_workspace.layout().controls && m_workspace.scene().lesson.controls.isEmpty();
    int room = m_scroll->height();
    for (SetupCard* card : m_setupCards) {
        card->refresh();
        room -= card->isHidden() ? 0 : card->sizeHint().height() + m_cardLayout->spacing();
    }
    const bool isBelowThreshold = m_workspace.scene().physics.setup()->isBelowThreshold();
    const bool hasSetupCard = room < m_scroll->height();
    for (ParticleCard* card : m_cards) {
        const bool any = card->setFilter(m_workspace.layout().controls);
        if (mustFit)
            room -= card->sizeHint().height() + m_cardLayout->spacing();
        // Below a threshold there are no products. Their room is kept, so that no scroll bar comes or goes.
        QSizePolicy policy = card->sizePolicy();
        policy.setRetainSizeWhenHidden(any && isBelowThreshold);
        card->setSizePolicy(policy);
        card->setVisible(any && !isBelowThreshold &&
                         (!mustFit || room >= 0 || (card == m_cards.front() && !hasSetupCard)));
    }
}

bool ParticlePanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && m_workspace.layout().controls)
        QMetaObject::invokeMethod(this, &ParticlePanel::showCards, Qt::QueuedConnection);
    return false;
}

bool ParticlePanel::hasControls() const {
    return !std::ranges::all_of(m_setupCards, &QWidget::isHidden) ||
           !std::ranges::all_of(m_cards, &QWidget::isHidden);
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
    m_geometry->setFixedHeight(qRound(128 * zoomOf(*this)));
    setMinimumWidth(qRound(280 * zoomOf(*this)) + 40);
}

} // namespace invmass
