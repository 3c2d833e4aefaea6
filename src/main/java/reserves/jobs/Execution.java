package reserves.jobs;

/**
 * How a job is to be carried out. None of this changes a figure, so none of it is part of a run's identity.
 *
 * @param chunkSize the rows in one transaction
 */
public record Execution(int threads, int chunkSize, Progress progress, Interruption interruption) {}
