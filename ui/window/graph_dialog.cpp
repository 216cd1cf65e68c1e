#include "ui/window/graph_dialog.h"

#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_list.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/plots/figure_widget.h"
#include "ui/scene/graph.h"
#include "ui/scene/options.h"
#include "ui/scene/parameters.h"

#include <QLineEdit>
#include <QScreen>

namespace invmass {
namespace {

/// Before a slider's name in the list, where a number may have the same one.
const QString sliderMark = "slider ";

/// A particle's own sliders would set a decay's daughters free, and so are left out while there is one.
QStringList graphSliders(const Scene& scene) {
    QStringList sliders = sliderNames(scene);
    sliders.removeIf([&](const QString& name) {
        return scene.physics.setup()->kind() != nullptr && controlNamed(scene.physics, name).particle &&
               name != scene.view.graph.along;
    });
    return sliders;
}

NumberList* listAgainst(const Scene& scene, const QStringList& sliders) {
    std::vector<SearchList::Entry> entries;
    QStringList theirNumbers;
    for (const QString& name : sliders) {
        const Parameter slider = parameterOf(scene, name);
        const ControlRef control = controlNamed(scene.physics, name);
        // Those that few want are found among the numbers, further down.
        if ((control.control->actsOnEvents || control.control == &options::tolerance) &&
            name != scene.view.graph.along)
            continue;
        entries.push_back({sliderMark + name, tr("Sliders"), slider.symbol, slider.name});
        theirNumbers << numberOfSlider(scene.physics, control);
    }
    return new NumberList("graph-x", tr("against"), scene.physics.count(), 1, entries, theirNumbers);
}

/// The scene, with a graph whose slider it has.
Scene withGraphAlong(Scene scene, const QString& slider) {
    GraphSettings graph = scene.view.graph;
    if (!slider.isEmpty()) {
        graph.along = slider;
        graph.x.clear();
    } else if (!hasSlider(scene, graph.along) ||
               (graph == GraphSettings() && scene.physics.setup()->kind() != nullptr)) {
        graph.along = mainSlider({.physics = scene.physics}).name();
    }
    scene.view.setGraph(graph);
    return scene;
}

class GraphDialog : public FormDialog {
public:
    GraphDialog(QWidget* parent, Workspace& workspace, const QString& slider)
        : FormDialog(parent, "graph-dialog", tr("Graph")), m_workspace(workspace),
          m_scene(withGraphAlong(workspace.document.scene(), slider)) {
        form().addRow(makeColumns());
        resize(QSize(1160, 600).boundedTo(screen()->availableSize() - QSize(20, 50)));
        const GraphSettings& graph = m_scene.view.graph;
        m_y->choose(graph.y, graph.y == GraphSettings().y);
        m_x->choose({graph.x.isEmpty() ? sliderMark + graph.along : graph.x});
        showSlider(graph.along);
        connect(m_y, &NumberList::changed, this, &GraphDialog::refresh);
        connect(m_x, &NumberList::changed, this, &GraphDialog::followAxis);
        connect(m_slider, &QComboBox::activated, this, [this](int index) { showSlider(m_sliders[index]); });
        for (QLineEdit* end : {m_from, m_to})
            connect(end, &QLineEdit::textEdited, this, &GraphDialog::refresh);
        for (NumberList* list : {m_y, m_x})
            connect(list, &NumberList::confirmed, this, &FormDialog::submit);
        // The lists were made for this scene, so the dialog closes with it.
        connect(&workspace.document, &Document::replaced, this, &QDialog::reject);
        m_y->setFocus();
        openFor([this] { apply(); });
    }

private:
    QLayout* makeColumns() {
        const auto heading = [](const QString& text) {
            return new MathLabel(text, MathLabel::Fit::Natural, {.size = 15, .bold = true});
        };
        m_from->setAccessibleName(tr("From"));
        m_to->setAccessibleName(tr("To"));
        m_preview->setMinimumSize(260, 260);
        auto* run = new QFormLayout;
        run->addRow(tr("as this &slider runs"), m_slider);
        run->addRow(tr("from"), rowOf({m_from, new MathLabel(tr("to")), m_to}));
        auto* right = columnOf({m_preview}, 8);
        right->setStretch(0, 1);
        right->addLayout(run);
        auto* columns = rowOf({}, 12);
        columns->addLayout(columnOf({heading(tr("Plot one number, or tick up to six")), m_y}), 3);
        columns->addLayout(columnOf({heading(tr("against a slider, or another number")), m_x}), 3);
        columns->addLayout(right, 4);
        return columns;
    }

    /// A number across the plot needs a slider that changes it.
    void followAxis() {
        const QString key = m_x->chosen().value(0);
        if (key.startsWith(sliderMark)) {
            showSlider(key.sliced(sliderMark.size()));
            return;
        }
        const auto number = Expression::ifValid(key, m_scene.physics.count());
        const QString moving = number ? sliderThatMoves(m_scene, *number) : QString();
        showSlider(m_sliders.contains(moving) ? moving : m_along);
    }

    void showSlider(const QString& name) {
        m_along = name;
        QStringList labels;
        for (const QString& one : m_sliders)
            labels << parameterOf(m_scene, one).heading();
        m_slider->present(labels, static_cast<int>(m_sliders.indexOf(name)));
        if (m_x->chosen().value(0).startsWith(sliderMark))
            m_x->setChosen({sliderMark + name});
        const Parameter slider = parameterOf(m_scene, name);
        m_from->setText(withDecimalSign(quantityText(slider.play.low, slider.quantity)));
        m_to->setText(withDecimalSign(quantityText(slider.play.high, slider.quantity)));
        refresh();
    }

    /// Throws InputError for a bad range.
    void change(Scene& scene) const {
        const QString x = m_x->chosen().value(0);
        if (m_y->chosen().isEmpty())
            throw InputError(phrase("Choose a number to plot."));
        const bool isSlider = x.startsWith(sliderMark) ||
                              x == numberOfSlider(scene.physics, controlNamed(scene.physics, m_along));
        scene.view.setGraph({m_along, m_y->chosen(), isSlider ? QString() : x});
        const Parameter slider = parameterOf(scene, m_along);
        // An energy's fitted range follows its value, so an export or a slide would get another than this.
        const bool holdsStill = slider.hasOwnRange || slider.quantity != Quantity::Energy;
        if (holdsStill && !m_from->isModified() && !m_to->isModified())
            return;
        setGraphRange(scene, {m_from->isModified() ? slider.parse(m_from->text()) : slider.play.low,
                              m_to->isModified() ? slider.parse(m_to->text()) : slider.play.high});
    }

    void refresh() {
        Scene draft = m_scene;
        draft.view.withFormula = false;
        try {
            change(draft);
            FigureContext context = m_workspace.notesContext();
            context.pixels = 600;
            m_preview->setFigure(buildFigure(graphView, draft, context));
        } catch (const InputError& error) {
            m_preview->setFigure(
                {.panels = {{.kind = Panel::Kind::Words, .paragraphs = {translated(error.message())}}}});
        }
    }

    void apply() {
        m_y->takeWhatIsTyped();
        m_x->takeWhatIsTyped();
        Document& document = m_workspace.document;
        document.edit(tr("Change the graph"), [this](Scene& scene) { change(scene); });
        if (!panelsOf(document.scene().view.name).contains(graphView))
            document.showView(graphView);
    }

    Workspace& m_workspace;
    Scene m_scene;
    QStringList m_sliders = graphSliders(m_scene);
    QString m_along;
    NumberList* m_y = new NumberList("graph-y", tr("Plot"), m_scene.physics.count(), mostGraphCurves);
    NumberList* m_x = listAgainst(m_scene, m_sliders);
    FigureWidget* m_preview = named("graph-preview", new FigureWidget(0));
    ChoiceBox* m_slider = new ChoiceBox("graph-slider", tr("The slider that moves"));
    QLineEdit* m_from = named("graph-from", new QLineEdit);
    QLineEdit* m_to = named("graph-to", new QLineEdit);
};

} // namespace

void editGraph(QWidget* parent, Workspace& workspace, const QString& slider) {
    workspace.document.endGesture();
    new GraphDialog(parent, workspace, slider);
}

} // namespace invmass
