#include "ui/controls/frame_box.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/controls/bubble.h"
#include "ui/language/language.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

/// The list has the laboratory, the centre of mass, and then the particles.
constexpr int firstParticleItem = 2;
static_assert(centreOfMass + firstParticleItem == 1);

std::optional<int> frameOfItem(int item) {
    return item == 0 ? std::nullopt : std::optional(item - firstParticleItem);
}

} // namespace

FrameBox::FrameBox(Workspace& workspace)
    : ChoiceBox(options::frame.key, invmass::tr(options::frame.tip)), m_workspace(workspace),
      m_message(new Bubble(*this, "frame-message")) {
    connect(this, &QComboBox::activated, this, &FrameBox::choose);
    connect(&workspace.document, &Document::gestureEnded, this, &FrameBox::refresh);
}

void FrameBox::choose(int choice) {
    m_message->say({}, false);
    try {
        if (choice < firstParticleItem + m_workspace.scene().physics.count())
            m_workspace.flight.start(frameOfItem(choice));
    } catch (const InputError& error) {
        m_message->say(translated(error.message()), true);
    }
    refresh();
}

void FrameBox::refresh() {
    const Scene& scene = m_workspace.scene();
    QStringList items;
    for (int item = 0; item < firstParticleItem + scene.physics.count(); ++item)
        items << frameName(frameOfItem(item));
    if ((scene.physics.frame ? scene.physics.frame->boost : scene.physics.boost) != 0)
        items.front() = tr("laboratory, boosted");
    const FrameFlight& flight = m_workspace.flight;
    const std::optional<int> restOf =
        flight.isUnderWay() ? flight.destination() : restingInFrame(scene.physics);
    int current = restOf ? *restOf + firstParticleItem : 0;
    if (scene.physics.frame && !restOf && !flight.isUnderWay()) {
        current = static_cast<int>(items.size());
        items << tr("moving frame");
    }
    present(items, current);
}

} // namespace invmass
