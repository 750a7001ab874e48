<script lang="ts">
  import { siteUrl } from '../../workbench/site-url.ts';
</script>

<div class="principles prose">
  <section>
    <h2>Held to real kernels</h2>
    <p>
      Each engine is tested against recordings of Linux itself, quirks included. Where only a manual or a
      model of ours stands behind a step, the step says so.
    </p>
  </section>
  <section>
    <h2>Every step says why</h2>
    <p>
      A call becomes a timeline that you can play and rewind. Each step is one sentence, and <strong>
        Why?
      </strong> opens the rule that decided it.
    </p>
  </section>
  <section>
    <h2>A click is a line of code</h2>
    <p>
      What you do to a widget becomes a script, and any script is a link. It all runs in your browser: see <a
        href={siteUrl('/guide/')}
      >
        the guide
      </a>.
    </p>
  </section>
</div>
<p class="hint credit">
  Kernel Playground retells the documentation of Linux, the work of the kernel’s authors, in its own words.
</p>

<style>
  .principles {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr));
    gap: 1.5rem 3rem;
    margin-top: 3.5rem;
    padding-top: 2rem;
    border-top: 1px solid var(--line);
    font-size: 1rem;
  }

  .principles section,
  .principles h2 {
    margin: 0 0 0.3rem;
  }

  .principles h2 {
    font-size: 1rem;
  }

  .credit {
    margin-top: 2.5rem;
  }
</style>
