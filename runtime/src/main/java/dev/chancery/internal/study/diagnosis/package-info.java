/** Explains infeasible models, by solving variations of them. */
package dev.chancery.internal.study.diagnosis;
