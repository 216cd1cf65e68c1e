#include "core/events/study/prepared_events.h"
#include "tests/core/event_tables.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

class PreparedEventsTest : public QObject {
    Q_OBJECT

private slots:
    void aTableWaitsForItsSpecies() {
        const auto table =
            std::make_shared<const EventTable>(readTable("px1,py1,pz1,px2,py2,pz2\n3,0,0,-3,0,0\n"));
        const PreparedEvents open = prepareEvents({.source = table});
        QVERIFY(open.table == table && !open.events);
        const Species* kaon = findSpecies("kaon");
        const PreparedEvents answered = prepareEvents({.source = table, .triedSpecies = {kaon}});
        VERIFY_RELATIVE(answered.events->study().exactMasses()[0], 2 * std::hypot(3, kaon->mass), 1e-14);
    }

    void eventsAtHandAreCutAndFittedAsNewOnesAre() {
        EventRequest request{.source = Simulation{.count = 2000},
                             .cuts = parseCuts("pt>2"),
                             .fit = FitRequest{PeakShape::Gauss, {3, 3.2}}};
        const PreparedEvents whole = prepareEvents(request);
        QVERIFY(whole.events->kept().size() < 2000);
        const Peak peak = whole.fits[0].value_or(PeakFit()).peak.value_or(Peak());
        VERIFY_WITHIN(peak.mass, speciesNamed("Jpsi").mass, 1e-3);
        QVERIFY(whole.fits[3]);

        const auto events = prepareEvents({.source = Simulation{.count = 2000}}).events;
        request.source = events;
        request.fitted = 0b11;
        const PreparedEvents again = prepareEvents(request);
        QVERIFY(again.events == events && again.table.get() == &events->study().table());
        QCOMPARE(events->kept(), whole.events->kept());
        QCOMPARE(again.fits[0].value_or(PeakFit()).peak.value_or(Peak()).mass, peak.mass);
        QVERIFY(again.fits[1] && !again.fits[2] && !again.fits[3]);
    }
};

REGISTER_TEST(PreparedEventsTest)
#include "test_prepared_events.moc"
