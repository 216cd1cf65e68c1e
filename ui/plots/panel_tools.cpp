#include "ui/plots/panel_tools.h"

#include "ui/controls/glyph_button.h"
#include "ui/dialogs/dialogs.h"
#include "ui/export/styling.h"
#include "ui/figures/axes.h"
#include "ui/figures/views.h"
#include "ui/scene/comparisons.h"
#include "ui/scene/names.h"

#include <QMenu>

namespace invmass {

PanelTools::PanelTools(Workspace& workspace, PlotArea& area)
    : QObject(&area), m_document(workspace.document), m_requests(workspace.requests), m_area(area) {
    connect(&area, &FigureWidget::laidOut, this, &PanelTools::placeButtons);
    connect(&area, &PlotArea::menuRequested, this, &PanelTools::showMenu);
    placeButtons();
}

void PanelTools::addButtons() {
    const std::size_t i = m_buttons.size();
    const QString number = QString::number(i + 1);
    const Buttons buttons{
        new GlyphButton(Glyph::Log, "log" + number, tr("Logarithmic vertical axis of plot %1").arg(number)),
        new GlyphButton(Glyph::Enlarge, "enlarge" + number, tr("Enlarge plot %1, or go back").arg(number)),
        new GlyphButton(Glyph::Menu, "plot-menu" + number,
                        tr("Axes, curves and export of plot %1").arg(number))};
    for (GlyphButton* button : {buttons.log, buttons.enlarge, buttons.menu})
        button->setParent(&m_area);
    buttons.log->setCheckable(true);
    connect(buttons.log, &QToolButton::clicked, this,
            [this, i](bool on) { setLog(m_area.figure().panels.at(i).name, &PlotSettings::y, on); });
    connect(buttons.enlarge, &QToolButton::clicked, this,
            [this, i] { toggleEnlarged(m_area.figure().panels.at(i).name); });
    connect(buttons.menu, &QToolButton::clicked, this,
            [this, i, menu = buttons.menu] { showMenu(i, menu->mapToGlobal(menu->rect().bottomLeft())); });
    m_buttons.push_back(buttons);
    emit buttonsAdded();
}

void PanelTools::placeButtons() {
    const auto& panels = m_area.figure().panels;
    const QString view = m_document.scene().view.name;
    while (m_buttons.size() < panels.size())
        addButtons();
    for (std::size_t i = 0; i < m_buttons.size(); ++i) {
        const Buttons& buttons = m_buttons[i];
        const bool exists = m_showsButtons && i < panels.size() && !panels[i].name.isEmpty();
        buttons.menu->setVisible(exists);
        buttons.enlarge->setVisible(exists && (panelsOf(view).size() > 1 || view == m_enlarged));
        buttons.log->setVisible(exists && panels[i].y.switchable);
        if (!exists)
            continue;
        buttons.enlarge->setGlyph(view == panels[i].name ? Glyph::Shrink : Glyph::Enlarge);
        buttons.log->setChecked(panels[i].y.scale.log);
        const int side = qRound(22 * m_area.scale());
        QPoint corner = (m_area.plotter().cell(i).topRight() * m_area.scale()).toPoint() + QPoint(-3, 1);
        for (GlyphButton* button : {buttons.menu, buttons.enlarge, buttons.log}) {
            if (button->isHidden())
                continue;
            corner.rx() -= side;
            button->setGeometry({corner, QSize(side, side)});
        }
    }
}

void PanelTools::toggleEnlarged(const QString& panel) {
    if (m_document.scene().view.name == panel) {
        shrink();
        return;
    }
    m_enlargedFrom = m_document.scene().view.name;
    m_document.showView(m_enlarged = panel);
}

void PanelTools::shrink() {
    if (m_document.scene().view.name == std::exchange(m_enlarged, {}))
        m_document.showView(m_enlargedFrom);
}

void PanelTools::setButtonsShown(bool shown) {
    if (std::exchange(m_showsButtons, shown) != shown)
        placeButtons();
}

void PanelTools::setLog(const QString& panel, AxisSettings PlotSettings::*axis, bool log) {
    m_document.edit(tr("Change an axis"), [&](Scene& scene) {
        scene.view.editPlot(panel, [&](PlotSettings& settings) {
            (settings.*axis).log = log;
            if (const auto range = (settings.*axis).range; range && range->low <= 0)
                (settings.*axis).range.reset();
        });
    });
}

void PanelTools::addAxisActions(QMenu& menu, const Panel& panel) {
    const auto addEdit = [&](const QString& text, const std::function<void(PlotSettings&)>& change) {
        menu.addAction(text, this, [this, text, change, name = panel.name] {
            m_document.edit(QString(text).remove('&'),
                            [&](Scene& scene) { scene.view.editPlot(name, change); });
        });
    };
    const auto addLog = [&](const QString& text, const Axis& axis, AxisSettings PlotSettings::*member) {
        if (!axis.switchable)
            return;
        QAction* action =
            menu.addAction(text, this, [this, member, name = panel.name, log = !axis.scale.log] {
                setLog(name, member, log);
            });
        action->setCheckable(true);
        action->setChecked(axis.scale.log);
    };
    addLog(tr("Logarithmic &horizontal axis"), panel.x, &PlotSettings::x);
    addLog(tr("Logarithmic &vertical axis"), panel.y, &PlotSettings::y);
    if (panel.x.isMassRatio)
        addEdit(tr("Show m/E &down to 10⁻⁹"), [](PlotSettings& settings) {
            settings.x = {true, Range{1e-9, 1}};
            settings.y.range.reset();
        });
    for (const auto& [text, factor] : {std::pair{tr("Zoom &in"), 0.5}, std::pair{tr("Zoom &out"), 2.0}}) {
        const double centre =
            panel.marker && panel.x.scale.contains(*panel.marker) ? panel.x.scale.toUnit(*panel.marker) : 0.5;
        addEdit(text, [x = panel.x, centre, by = factor](PlotSettings& settings) {
            showRange(settings.x, x,
                      {x.scale.fromUnit(centre - by * centre), x.scale.fromUnit(centre + by * (1 - centre))});
        });
    }
}

void PanelTools::addWordActions(QMenu& menu, std::size_t index, QPoint globalPlace) {
    const Panel& panel = m_area.figure().panels.at(index);
    if (panel.kind == Panel::Kind::Words)
        return;
    // Where the mouse was, unless the menu came from its button.
    const QRectF plot = m_area.plotter().plot(index);
    const QPointF mouse = QPointF(m_area.mapFromGlobal(globalPlace)) / m_area.scale();
    const auto count = static_cast<double>(panel.annotations.size());
    const QPointF place =
        plot.contains(mouse) ? annotationPlace(plot, mouse) : QPointF(0.5, 0.9 - 0.07 * count);
    menu.addAction(tr("Add a &note…"), this,
                   [this, name = panel.name, place] { askForAnnotation(&m_area, m_document, name, place); })
        ->setEnabled(count < mostAnnotations);
    for (std::size_t i = 0; i < panel.annotations.size(); ++i) {
        QString text =
            menu.fontMetrics().elidedText(panel.annotations[i].text.simplified(), Qt::ElideRight, 160);
        menu.addAction(tr("Change “%1”…").arg(text.replace('&', "&&")), this,
                       [this, name = panel.name, i] { editAnnotation(&m_area, m_document, name, i); });
    }
    if (std::any_of(panel.series.begin(), panel.series.end(),
                    [](const Series& series) { return series.ghost; }) &&
        !isAboutEvents(panel.name))
        menu.addAction(tr("Name the &frozen curves…"), this, [this] {
            askForComparisonName(&m_area, m_document,
                                 comparedSystems(m_document.scene()).back().place.value_or(0));
        });
}

void PanelTools::addLegendActions(QMenu& menu, const QString& panel) {
    QMenu* places = menu.addMenu(tr("Le&gend"));
    for (const NamedLegendSetting& one : namedLegendSettings) {
        QAction* action =
            places->addAction(invmass::tr(one.label), this, [this, panel, setting = one.setting] {
                m_document.edit(tr("Move a legend"),
                                [&](Scene& scene) { placeLegends(scene, panel, setting); });
            });
        action->setCheckable(true);
        action->setChecked(m_document.scene().view.plot(panel).legend == one.setting);
    }
}

void PanelTools::addLayoutActions(QMenu& menu, const QString& panel) {
    if (!m_showsButtons)
        return;
    menu.addAction(tr("Put another view &beside it…"), this, [this] { emit m_requests.views(true); });
    QStringList others = panelsOf(m_document.scene().view.name);
    if (others.removeAll(panel) > 0 && !others.isEmpty() && others.size() <= mostViewsTogether)
        menu.addAction(tr("&Take this plot away"), this,
                       [this, others] { m_document.showView(others.join(',')); });
}

void PanelTools::showMenu(std::size_t index, QPoint globalPlace) {
    const Panel& panel = m_area.figure().panels.at(index);
    const QString name = panel.name;
    if (name.isEmpty())
        return;
    auto* menu = new QMenu(&m_area);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (name == graphView)
        menu->addAction(tr("Change the &graph…"), this, [this] { emit m_requests.graph({}); });
    menu->addSeparator();
    for (const Series& series : panel.series) {
        if (series.key.isEmpty() || series.label.isEmpty())
            continue;
        QAction* action = menu->addAction(series.label, this, [this, name, key = series.key] {
            m_document.edit(tr("Show or hide a curve"),
                            [&](Scene& scene) { scene.view.toggleCurve(name, key); });
        });
        action->setCheckable(true);
        action->setChecked(!series.hidden);
    }
    if (!m_area.plotter().legend(index).empty())
        addLegendActions(*menu, name);
    menu->addSeparator();
    if (panel.isZoomable())
        addAxisActions(*menu, panel);
    if ((panel.kind == Panel::Kind::Plot && !panel.followsAnother) || panel.fullLength) {
        menu->addAction(tr("&Axis ranges…"), this,
                        [this, shown = panel] { askForRanges(&m_area, m_document, shown); });
        menu->addAction(tr("&Reset zoom"), this, [this, name] {
            m_document.edit(tr("Reset zoom"), [&](Scene& scene) { scene.view.resetAxes(name); });
        });
    }
    menu->addSeparator();
    addWordActions(*menu, index, globalPlace);
    menu->addSeparator();
    addLayoutActions(*menu, name);
    menu->addSeparator();
    if (panel.kind == Panel::Kind::Formula)
        menu->addAction(tr("Copy the formula as LaTe&X"), this,
                        [this, name] { emit m_requests.copyLatex(name); });
    menu->addAction(tr("&Copy this plot"), this, [this, name] { emit m_requests.copyView(name); });
    menu->addAction(tr("&Export this plot…"), this, [this, name] { emit m_requests.exportView(name); });
    menu->popup(globalPlace);
}

} // namespace invmass
