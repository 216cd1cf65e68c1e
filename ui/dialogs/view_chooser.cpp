#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/controls/search_list.h"
#include "ui/dialogs/dialogs.h"
#include "ui/export/picture.h"
#include "ui/export/styling.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/setups/decay/decay_setup.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QScreen>

namespace invmass {
namespace {

constexpr QSize cardSize(228, 204); // pixels
constexpr QSize pictureSize(210, 118);

/// Of an example, and not of the open scene, whose question it could answer.
QImage smallPicture(const QString& view, const QWidget& widget) {
    Scene scene = freshScene();
    if (QStringList{"dalitz", "multiplicity", "pair-masses", "pairwise-correction"}.contains(view))
        applyDecay(scene.physics, DecayChain::of({1.865, Given::Momentum, 1}, {0.494, 0.14, 0.135}));
    if (showsCollision(view))
        applyDecay(scene.physics, {{1.865, Given::Momentum, 1, 0.6}, {0.494, 0.14}});
    scene.view.graph.y = QStringList{"m_exact", "E1", "total_p"};
    FigureContext context{.pixels = 300, .quick = true};
    Figure figure = buildFigure(view, scene, context);
    FigureStyle style{.dark = themeOf(widget.palette()) == Theme::Dark};
    for (const FigurePart part :
         {FigurePart::Heading, FigurePart::Note, FigurePart::Legend, FigurePart::Grid})
        style.parts[part] = false;
    applyStyle(figure, style, view);
    const double shrinking = figure.panels.size() > 2 ? 2.6 : 1.9;
    return Picture(std::move(figure), style, QSizeF(pictureSize) * shrinking)
        .image(pictureSize * widget.devicePixelRatioF());
}

class ViewChooser : public QDialog {
public:
    ViewChooser(QWidget* parent, Workspace& workspace, bool isAdding)
        : QDialog(parent), m_workspace(workspace), m_isTicking(isAdding) {
        setObjectName("view-chooser");
        setWindowTitle(tr("Choose a view"));
        setAttribute(Qt::WA_DeleteOnClose);
        std::vector<SearchList::Entry> entries;
        for (const ViewGroup& group : viewTable()) {
            for (const View& view : group.views)
                entries.push_back({view.name, tr(group.label), tr(view.label), tr(view.question)});
        }
        m_list->setEntries(entries);
        m_list->field().setPlaceholderText(tr("Search, such as for decay or formula"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        buttons->addButton(m_show, QDialogButtonBox::AcceptRole);
        auto* foot = rowOf({m_hint, buttons}, 12);
        foot->setStretch(0, 1);
        auto* column = new QVBoxLayout(this);
        column->addWidget(m_list, 1);
        column->addLayout(foot);
        resize(QSize(4 * cardSize.width() + 50, 680).boundedTo(screen()->availableSize() - QSize(20, 50)));
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, this, [this] { present(m_list->chosen().join(',')); });
        connect(m_list, &SearchList::picked, this, &ViewChooser::pick);
        connect(m_list, &SearchList::ticked, this, &ViewChooser::toggle);

        // A named list starts unticked, since few want more beside its plots.
        const QString shown = workspace.scene().view.name;
        tick(isAdding || shown.contains(',') || viewNamed(shown).maker ? shown.split(',') : QStringList());
        open();
        m_list->goTo(shown.section(',', 0, 0));
    }

private:
    static QString tr(const char* text) { return invmass::tr(text); }

    void paintCard(QPainter& painter, const QRect& box, const SearchList::Entry& entry) {
        if (!m_pictures.contains(entry.key))
            m_pictures[entry.key] = smallPicture(entry.key, *this);
        const int room = box.width() - SearchList::tickRoom - 4;
        const bool isLong = typeset(entry.title, {.size = 13, .bold = true}).size().width() > room;
        typeset(entry.title, {.size = isLong ? 11 : 13, .bold = true, .wrapWidth = room})
            .draw(painter, box.topLeft() + QPoint(SearchList::tickRoom, isLong ? 2 : 7));
        painter.drawImage(QRect(box.topLeft() + QPoint(6, 31), pictureSize), m_pictures[entry.key]);
        typeset(entry.detail, {.size = 12, .wrapWidth = box.width() - 12})
            .draw(painter, box.topLeft() + QPoint(7, 33 + pictureSize.height()));
    }

    void pick(const QString& view, bool byEnter) {
        if (!m_isTicking)
            present(view);
        else if (byEnter && m_list->chosen().contains(view))
            present(m_list->chosen().join(','));
        else
            toggle(view);
    }

    void toggle(const QString& view) {
        QStringList views = m_list->chosen();
        if (views.removeAll(view) == 0)
            views << view;
        const QStringList plots = panelsOf(view);
        const auto overlapping = std::ranges::find_if(views, [&](const QString& other) {
            return other != view && std::ranges::any_of(panelsOf(other), [&](const QString& plot) {
                       return plots.contains(plot);
                   });
        });
        m_isTicking = true;
        if (views.size() > mostViewsTogether)
            say(tr("Untick one first: %1 is the limit.").arg(mostViewsTogether), Ink::Orange);
        else if (overlapping != views.end())
            say(tr("Untick “%1” first, which has the same plot.").arg(viewLabel(*overlapping)), Ink::Orange);
        else
            tick(views);
    }

    void tick(const QStringList& views) {
        m_list->setChosen(views);
        m_isTicking = m_isTicking && !views.isEmpty();
        m_show->setEnabled(!views.isEmpty());
        say(m_isTicking ? tr("Ticked: %1").arg(viewLabel(views.join(',')))
                        : tr("Click a picture to show it, or tick up to four to show them together."),
            Ink::Text);
    }

    void say(const QString& text, Ink ink) {
        m_hint->setText(text);
        m_hint->setInk(ink);
    }

    void present(const QString& view) {
        accept();
        if (view == graphView)
            emit m_workspace.requests.graph({});
        else
            m_workspace.document.showView(view);
    }

    Workspace& m_workspace;
    bool m_isTicking;                  ///< a click then ticks too, so that it cannot lose the ticks
    QHash<QString, QImage> m_pictures; ///< drawn as they come into sight
    SearchList* m_list = new SearchList("views", tr("Views"),
                                        {cardSize, true, std::bind_front(&ViewChooser::paintCard, this)});
    MathLabel* m_hint = named("views-hint", new MathLabel({}, MathLabel::Fit::Shrink));
    QPushButton* m_show = named("show-together", new QPushButton(tr("&Show the ticked views")));
};

} // namespace

void askForViews(QWidget* parent, Workspace& workspace, bool isAdding) {
    workspace.document.endGesture();
    new ViewChooser(parent, workspace, isAdding);
}

} // namespace invmass
