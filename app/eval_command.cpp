#include "app/command_line.h"
#include "app/commands.h"
#include "app/output.h"
#include "core/errors.h"
#include "core/kinematics/particle_numbers.h"
#include "core/series/orders.h"
#include "core/series/pairs.h"
#include "core/series/published.h"
#include "core/series/quantities.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/export/figure_export.h"
#include "ui/figures/boards/formula.h"
#include "ui/figures/shown_events.h"
#include "ui/math/math_text.h"
#include "ui/scene/expression.h"
#include "ui/scene/problem.h"
#include "ui/storage/lesson_numbers.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace invmass {
namespace {

using NamedValues = QList<std::pair<QString, double>>;

NamedValues valuesNamed(const ParticleSpec& spec, const QString& names) {
    NamedValues values;
    // This φ is as it was given, even beyond ±π.
    for (const QString& name : names.split(' '))
        values.append({name, name == "phi" ? spec.phi : findParticleNumber(name.toStdString())->of(spec)});
    return values;
}

NamedValues particleValues(const ParticleSpec& spec) {
    return valuesNamed(spec, "m E p pt eta theta phi y m_over_e");
}

NamedValues motionValues(const ParticleSpec& spec) {
    return valuesNamed(spec, "T beta gamma px py pz");
}

/// Qt writes null for a number that is not finite.
QJsonObject particleObject(const ParticleSpec& spec) {
    QJsonObject json;
    for (const auto& [name, value] : particleValues(spec))
        json[name] = value + 0.0;
    json["T"] = spec.kineticEnergy();
    return json;
}

/// Orders 0 to `highest`; none if that is negative.
std::vector<SeriesOrder> ordersUpTo(const Physics& physics, long long highest) {
    const auto all = seriesOrders(physics.system(), physics.expansion());
    return {all.begin(), all.begin() + highest + 1};
}

QString orderTable(const std::vector<SeriesOrder>& orders) {
    QString text;
    const auto addRow = [&](const QString& first, const QStringList& others) {
        QString row = first.leftJustified(10);
        for (const QString& cell : others)
            row += cell.leftJustified(20);
        text += '\n' + row.trimmed();
    };
    addRow(tr("order"), {"msq_term", "msq_rest", "m"});
    for (const SeriesOrder& order : orders)
        addRow(QString::number(&order - orders.data()),
               {qString(roundedText(order.term, 12)), qString(roundedText(order.rest, 12)),
                qString(roundedText(order.mass, 12))});
    return orders.empty() ? QString() : text + '\n';
}

QString askedText(const Scene& problem) {
    return withPlainFormulas(shownNotes(problem.lesson.question.value_or(Question()).ask, problem));
}

QJsonObject problemJson(const Scene& problem) {
    const Solution solution = solutionOf(problem);
    QJsonArray slips;
    std::ranges::copy(solution.slips, std::back_inserter(slips));
    return {{"ask", askedText(problem)},
            {"answer", solution.answer},
            {"tolerance", solution.tolerance},
            {"slips", slips}};
}

QString evalJson(const Scene& scene, std::optional<double> solved, const std::vector<SeriesOrder>& orders) {
    const Physics& physics = scene.physics;
    const System system = physics.system();
    QJsonObject json;
    const auto values = quantityValues(system, physics.expansion());
    for (std::size_t i = 0; i < values.size(); ++i)
        json[qString(quantityNames.at(i))] = values.at(i) + 0.0;
    QJsonArray particles;
    const auto shares = errorShares(system);
    for (const ParticleSpec& spec : physics.particles()) {
        QJsonObject particle = particleObject(spec);
        particle["share"] = shares ? QJsonValue(shares->at(particles.size())) : QJsonValue();
        particles << particle;
    }
    json["particles"] = particles;
    if (const Setup& setup = *physics.setup(); setup.kind() != nullptr) {
        QJsonArray incoming;
        std::ranges::transform(setup.incoming(), std::back_inserter(incoming), particleObject);
        json[setup.kind()->key] = setup.toJson(incoming, Setup::JsonUse::Report);
    }
    if (scene.lesson.isProblem())
        json["question"] = problemJson(scene);
    if (solved)
        json["solved"] = *solved;
    QJsonArray pairs;
    for (const PairMass& pair : physics.pairs())
        pairs << QJsonObject{{"first", pair.first + 1},
                             {"second", pair.second + 1},
                             {"m_exact", pair.expansion.mExact},
                             {"m_order0", pair.expansion.order[0]}};
    json["pairs"] = pairs;
    QJsonArray series;
    for (const SeriesOrder& order : orders)
        series << QJsonObject{{"msq_term", order.term}, {"msq_rest", order.rest}, {"m", order.mass}};
    if (!series.isEmpty())
        json["orders"] = series;
    return QJsonDocument(json).toJson();
}

QString numberOrWords(double value, int digits) {
    if (std::isfinite(value))
        return qString(roundedText(value, digits));
    return std::isnan(value) ? tr("none on the beam axis") : (value > 0 ? tr("+infinite") : tr("-infinite"));
}

QString evalTable(const Physics& physics) {
    const auto cell = [](double value, int digits, int width) {
        return numberOrWords(value, digits).leftJustified(width) + ' ';
    };
    QString text;
    for (const auto valuesOf : {particleValues, motionValues}) {
        text = text.trimmed() + "\n\n" + tr("particle").leftJustified(10);
        for (const auto& [name, value] : valuesOf(physics.particles()[0]))
            text += name.leftJustified(12);
        for (std::size_t i = 0; i < physics.particles().size(); ++i) {
            text = text.trimmed() + '\n' + QString::number(i + 1).leftJustified(10);
            for (const auto& [name, value] : valuesOf(physics.particles()[i]))
                text += cell(value, 6, 11);
        }
    }
    const System system = physics.system();
    const Expansion e = physics.expansion();
    const auto row = [&](const QString& name, double value, const QString& more = {}, int indent = 0) {
        text += "  " + (QString(indent, ' ') + name).leftJustified(30) +
                (cell(value, 12, 19) + more).trimmed() + '\n';
    };
    text = text.trimmed() + "\n\n" + tr("Mass, GeV") + '\n';
    row(tr("exact"), e.mExact);
    const std::array orders{tr("massless"), tr("to (m/E)^2"), tr("to (m/E)^4")};
    for (int k = 0; k < orderCount; ++k)
        row(orders.at(k), e.order.at(k),
            tr("error %1%").arg(qString(roundedText(-100 * e.relativeShortfall(k), 4))));
    if (system.size() == 3) {
        text += '\n' + tr("Pair masses, GeV") + '\n';
        for (const PairMass& pair : physics.pairs())
            row(QString("m%1%2").arg(pair.first + 1).arg(pair.second + 1), pair.expansion.mExact,
                tr("massless") + ' ' + qString(roundedText(pair.expansion.order[0], 12)));
    }
    if (const Setup& setup = *physics.setup(); setup.kind() != nullptr) {
        text += '\n' + tr(setup.kind()->label) + ", GeV\n";
        for (const auto& [name, value] : setup.results())
            row(name, value);
    }
    text += "\nM^2, GeV^2\n";
    row(tr("massless term"), e.term[0]);
    row(tr("(m/E)^2 term"), e.term[1]);
    row(tr("from the surd"), leadingTermSources(system).surd, {}, 2);
    row(tr("from y ~ eta"), leadingTermSources(system).rapidity, {}, 2);
    row(tr("(m/E)^4 term"), e.term[2]);
    row(tr("remainder"), e.rest[2]);
    row(tr("exact"), e.msqExact);
    row(tr("(m/E)^4 term as published"), publishedSeries(system, e).term2,
        system.size() > 2 ? tr("the paper's method, extended to N > 2") : QString());
    return text;
}

QString printedValues(const QStringList& texts, const Scene& scene) {
    QString lines;
    std::optional<EventResults> events;
    for (const QString& text : texts) {
        const Expression expression(text, scene.physics.count());
        if (!events && expression.uses(Number::Group::Events))
            events = eventResults(contextWithEvents(scene, true));
        const double value = expression.valueIn(Reading(scene, events ? &*events : nullptr));
        if (!std::isfinite(value))
            throw InputError((std::isnan(value) ? phrase("%1 has no value for this system")
                                                : phrase("%1 is infinite for this system"))
                                 .arg(inQuotes(text.toStdString())));
        lines += qString(exactText(value + 0.0)) + '\n';
    }
    return lines;
}

} // namespace

void runEval(const QStringList& arguments) {
    CommandLine line("invmass eval [SCENE OPTIONS] [--json | --latex | --print EXPRESSION] [--orders K]",
                     phrase("Prints the exact mass of one system, its approximations and the terms of M^2, "
                            "in GeV and radians."),
                     "invmass eval -p muon,pt=45,eta=0.5 -p muon,pt=45,eta=-0.5,phi=180deg");
    line.addSceneOptions();
    line.add({"json"}, phrase("print one JSON object, at full precision"));
    line.add({"latex"}, phrase("print the formula with these numbers in it, as LaTeX"));
    line.addRepeatable({"print"}, phrase("print only this value, such as mt or E1/(E1+E2); once for each"),
                       "EXPRESSION");
    line.add({"orders"}, phrase("add the orders of the series from 0 to K, at most 10"), "K");
    if (!line.parse(arguments))
        return;
    if (line.has("latex") && (line.has("json") || line.has("orders")))
        throw InputError(
            phrase("--latex prints the formula alone, and goes with neither --json nor --orders"));
    if (line.has("print") && (line.has("json") || line.has("latex") || line.has("orders")))
        throw InputError(
            phrase("--print prints its values alone, and goes with none of --json, --latex and --orders"));
    const long long highest = line.wholeNumber("orders", -1, 0, highestOrder);
    std::optional<double> solved;
    const Scene scene = line.origin(&solved).scene;
    scene.physics.setup()->refuseBelowThreshold(commandDigits);
    line.checkOutputs({}, scene.events.paths());
    const QString values = printedValues(line.texts("print"), scene);
    line.saveSceneIfAsked(scene);
    if (line.has("print")) {
        print(values);
        return;
    }
    if (solved && !line.has("json"))
        print(tr("Solved: %1").arg(line.text("solve") + " = " + numberOrWords(*solved, 12)) + "\n\n");
    if (scene.lesson.isProblem() && !line.has("json") && !line.has("latex"))
        print(askedText(scene) + '\n' + verdictText(Verdict::Told).arg(solutionOf(scene).answerText()) +
              "\n\n");
    const std::vector<SeriesOrder> orders = ordersUpTo(scene.physics, highest);
    if (line.has("latex"))
        print(formulaLatex(scene));
    else
        print(line.has("json") ? evalJson(scene, solved, orders)
                               : evalTable(scene.physics) + orderTable(orders));
}

} // namespace invmass
