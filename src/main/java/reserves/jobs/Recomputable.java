package reserves.jobs;

/** A job that can do its work once more on a store in rehearsal, which compares what it would write. */
public interface Recomputable {
    void recompute(Recomputation recomputation);
}
