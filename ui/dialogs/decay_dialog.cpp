#include "ui/dialogs/decay_dialog.h"

#include "ui/common/text.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/language/language.h"
#include "ui/scene/common_decays.h"
#include "ui/scene/track.h"

#include <QComboBox>

namespace invmass {
namespace {

/// A list of species in which a name or a mass can be typed too.
class MemberBox : public QComboBox {
public:
    MemberBox(const QString& name, bool isOptional) {
        setObjectName(name);
        setEditable(true);
        setInsertPolicy(QComboBox::NoInsert);
        setCompleter(nullptr);
        setMaxVisibleItems(24);
        if (isOptional)
            addItem(invmass::tr("none"));
        for (const SpeciesName& species : speciesNames())
            addItem(translated(phrase(species.label)), qString(species.name));
    }

    void present(const std::optional<NamedMass>& member) {
        m_shown = member;
        setCurrentIndex(member && member->name != nullptr ? findData(qString(member->name->name)) : 0);
        setEditText(member && member->name == nullptr ? quantityText(member->mass, Quantity::Energy)
                                                      : itemText(currentIndex()));
        m_shownText = currentText();
    }

    /// Throws InputError.
    [[nodiscard]] std::optional<NamedMass> member() const {
        QString text = currentText().trimmed();
        if (text == m_shownText)
            return m_shown;
        if (const int listed = findText(text); listed >= 0)
            text = itemData(listed).toString();
        if (text.isEmpty() && itemData(0).isNull())
            return std::nullopt;
        if (!text.isEmpty() && text.front().isLetter())
            return NamedMass::of(knownSpeciesName(text.toStdString()));
        return NamedMass{parseQuantity(text, Quantity::Energy)};
    }

private:
    std::optional<NamedMass> m_shown;
    QString m_shownText;
};

/// Those of the scene's decay, or else of an example.
std::vector<NamedMass> offeredMembers(const Scene& scene) {
    std::vector<NamedMass> members;
    if (!scene.physics.decay) {
        for (const char* name : {"D0", "kaon", "pion"})
            members.push_back(NamedMass::of(knownSpeciesName(name)));
        return members;
    }
    for (int index = parentIndex; index < std::ssize(scene.physics.particles); ++index)
        members.push_back({scene.physics.massOf(index), scene.physics.speciesOf(index)});
    return members;
}

} // namespace

void askForDecay(QWidget* parent, Document& document) {
    document.endGesture();
    auto* dialog = new FormDialog(parent, "decay-dialog", tr("Decay"));
    auto* common = new ChoiceBox("decay-common", tr("A common decay"));
    QStringList labels{tr("choose one")};
    for (const CommonDecay& decay : commonDecays())
        labels << decay.label;
    common->present(labels, 0);
    const std::array boxes{new MemberBox("decay-parent", false), new MemberBox("decay-daughter1", false),
                           new MemberBox("decay-daughter2", false), new MemberBox("decay-daughter3", true)};
    const auto present = [boxes](const std::vector<NamedMass>& members) {
        for (std::size_t i = 0; i < boxes.size(); ++i)
            boxes.at(i)->present(i < members.size() ? std::optional(members[i]) : std::nullopt);
    };
    present(offeredMembers(document.scene()));
    QObject::connect(common, &QComboBox::activated, dialog, [present](int choice) {
        if (choice > 0)
            present(commonDecays()[choice - 1].members);
    });
    QFormLayout& form = dialog->form();
    form.addRow(
        new MathLabel(tr("Choose each, or type its mass. The daughters take the place of the particles.")));
    form.addRow(tr("&Common decays"), common);
    form.addRow(tr("&Parent"), boxes[0]);
    form.addRow(tr("Daughter &1"), boxes[1]);
    form.addRow(tr("Daughter &2"), boxes[2]);
    form.addRow(tr("Daughter &3"), boxes[3]);
    dialog->openFor([boxes, &document] {
        std::vector<NamedMass> members;
        for (const MemberBox* box : boxes) {
            if (const auto member = box->member())
                members.push_back(*member);
        }
        const bool isNewKind = !document.scene().physics.decay ||
                               document.scene().physics.particles.size() + 1 != members.size();
        document.edit(tr("Choose a decay"), [&](Scene& scene) { chooseDecay(scene, members); });
        if (isNewKind)
            document.showView(members.size() == boxes.size() ? "dalitz" : "decay");
    });
}

} // namespace invmass
