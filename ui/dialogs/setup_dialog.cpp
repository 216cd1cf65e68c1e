#include "ui/common/text.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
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
        for (const SpeciesName& species : speciesNames()) {
            addItem(translated(phrase(species.label)), qString(species.name));
            for (const SpeciesName& charged : signedNames()) {
                if (charged.species->name == species.name)
                    addItem(qString(charged.label), qString(charged.name));
            }
        }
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
            return NamedMass::named(text.toStdString());
        return NamedMass{parseQuantity(text, Quantity::Energy)};
    }

private:
    std::optional<NamedMass> m_shown;
    QString m_shownText;
};

} // namespace

void askForSetup(QWidget* parent, Document& document, const SetupKind& kind) {
    document.endGesture();
    const QString prefix = kind.key + QString('-');
    auto* dialog = new FormDialog(parent, prefix + "dialog", tr(kind.label));
    auto* common = new ChoiceBox(prefix + "common", tr("&Examples").remove('&'));
    QStringList labels{tr("choose one")};
    for (const SetupKind::Example& example : kind.examples)
        labels << tr(qUtf8Printable(example.label));
    common->present(labels, 0);
    QFormLayout& form = dialog->form();
    form.addRow(new MathLabel(tr(kind.tip) + ". " + tr("Choose each, or type its mass.")));
    form.addRow(tr("&Examples"), common);
    std::vector<MemberBox*> boxes;
    for (const SetupKind::Member& member : kind.members)
        form.addRow(tr(member.label),
                    boxes.emplace_back(new MemberBox(prefix + member.name, member.isOptional)));
    const auto present = [boxes](const std::vector<NamedMass>& members) {
        for (std::size_t i = 0; i < boxes.size(); ++i)
            boxes[i]->present(i < members.size() ? std::optional(members[i]) : std::nullopt);
    };
    const Physics before = document.scene().physics;
    const bool isOfKind = before.setup()->kind() == &kind;
    std::vector<NamedMass> usual;
    for (const QString& name : kind.usualMembers)
        usual.push_back(NamedMass::of(knownSpeciesName(name.toStdString())));
    present(isOfKind ? membersOf(before) : usual);
    QObject::connect(common, &QComboBox::activated, dialog, [present, &kind](int choice) {
        if (choice > 0)
            present(kind.examples[choice - 1].members);
    });
    dialog->openFor([=, &document, &kind] {
        std::vector<NamedMass> members;
        for (const MemberBox* box : boxes) {
            if (const auto member = box->member())
                members.push_back(*member);
        }
        QString view;
        document.edit(tr(kind.label), [&](Scene& scene) { view = kind.choose(scene, members); });
        // The collision shows any set-up.
        if ((!isOfKind || before.count() != document.scene().physics.count()) &&
            !showsCollision(document.scene().view.name))
            document.showView(view);
    });
}

} // namespace invmass
