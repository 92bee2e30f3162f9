package dev.chancery.examples.annotated;

import dev.chancery.annotation.Chance;
import dev.chancery.annotation.ChanceModel;
import dev.chancery.annotation.Constraint;
import dev.chancery.annotation.Decisions;
import dev.chancery.annotation.Minimize;
import dev.chancery.annotation.Scenarios;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Shift scheduling with uncertain job lengths: staff the cheapest shifts, and give each job to one that has the skill
 * for it, so that each shift ends on time except with probability {@code risk}.
 */
@ChanceModel
@Minimize(name = "wages", value = "sum(s in shifts) s.wage * staff[s]")
@Constraint(name = "done", each = "j in jobs", value = "sum(s in shifts) assign[j, s] == 1")
@Constraint(name = "able", each = "j in jobs, s in shifts", value = "assign[j, s] <= s.skills[j.skill] * staff[s]")
@Chance(
        name = "onTime",
        each = "s in shifts",
        atLeast = "1 - risk",
        value = "sum(j in jobs) minutes[j] * assign[j, s] <= s.length")
public record Workshop(
        List<Job> jobs, List<Shift> shifts, @Scenarios List<Day> days, double risk) {
    /** What a job asks of a crew. */
    public enum Skill {
        MECHANICAL,
        ELECTRICAL
    }

    /** A repair, with the minutes that it usually takes. */
    public record Job(String name, Skill skill, double usual) {}

    /** A crew that can be called in for {@code length} minutes. */
    public record Shift(String name, double length, double wage, Set<Skill> skills) {}

    /** How long each job turns out to take. */
    public record Day(Map<Job, Double> minutes) {}

    /** Who works, and on what. */
    @Decisions
    public interface Roster {
        boolean staff(Shift shift);

        boolean assign(Job job, Shift shift);
    }

    /** A generated instance: lengths are lognormal around the usual ones, with a fixed seed. */
    public static Workshop generated(double risk) {
        List<Job> jobs = List.of(
                new Job("brakes", Skill.MECHANICAL, 110),
                new Job("clutch", Skill.MECHANICAL, 190),
                new Job("exhaust", Skill.MECHANICAL, 70),
                new Job("gearbox", Skill.MECHANICAL, 220),
                new Job("lights", Skill.ELECTRICAL, 50),
                new Job("starter", Skill.ELECTRICAL, 90),
                new Job("wiring", Skill.ELECTRICAL, 140));
        List<Shift> shifts = List.of(
                new Shift("early", 480, 300, Set.of(Skill.MECHANICAL)),
                new Shift("late", 480, 380, Set.of(Skill.values())),
                new Shift("evening", 240, 210, Set.of(Skill.ELECTRICAL)),
                new Shift("night", 360, 420, Set.of(Skill.values())));
        Random random = new Random(7);
        List<Day> days = new ArrayList<>();
        for (int day = 0; day < 50; day++) {
            Map<Job, Double> minutes = new HashMap<>();
            jobs.forEach(job -> minutes.put(job, Math.rint(job.usual() * Math.exp(0.25 * random.nextGaussian()))));
            days.add(new Day(minutes));
        }
        return new Workshop(jobs, shifts, days, risk);
    }

    /** Prints the roster. */
    public static void main(String[] args) {
        Workshop workshop = generated(0.1);
        WorkshopModel.Solution solution = WorkshopModel.solve(workshop);
        Roster roster = solution.decisions();
        for (Shift shift : workshop.shifts()) {
            if (roster.staff(shift)) {
                List<String> jobs = workshop.jobs().stream()
                        .filter(job -> roster.assign(job, shift))
                        .map(Job::name)
                        .toList();
                System.out.printf(
                        "%s: %s, on time with probability %.2f%n",
                        shift.name(), jobs, solution.onTime(shift).achieved());
            }
        }
    }
}
