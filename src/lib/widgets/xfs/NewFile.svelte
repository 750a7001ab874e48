<!-- @component Creates something in a directory of the reader's choosing, and shows its group, mode and flags. -->
<script lang="ts">
  import type { CreateOptions, InodeFlag } from '../../engines/xfs/index.ts';
  import { INODE_FLAGS, USUAL_REQUEST } from '../../engines/xfs/file-request.ts';
  import Badge from '../parts/Badge.svelte';
  import ModeBits from './ModeBits.svelte';
  import type { XfsPanelProps } from './panels.ts';
  import Peers from './Peers.svelte';

  const { frame, act }: XfsPanelProps = $props();

  const SETGID = 0o2000;

  const { type, mode, umask, uid, gid, groups, parent } = $derived(
    frame.snapshot.created?.request ?? USUAL_REQUEST,
  );
  const isSetgid: boolean = $derived((parseInt(parent.mode, 8) & SETGID) !== 0);
  const menus = $derived([
    ['type', 'Make a', type, ['file', 'dir', 'symlink']],
    ['mode', 'mode', mode, ['0666', '0777', '02755', '02660', '04755']],
    ['umask', 'umask', umask, ['022', '002', '027', '077']],
  ] as const);

  function create(changes: CreateOptions): void {
    const who = uid === USUAL_REQUEST.uid && gid === USUAL_REQUEST.gid ? {} : { uid, gid };
    act({ method: 'create', args: [{ type, mode, umask, ...who, groups, parent, ...changes }], peer: 'all' });
  }

  const toggled = (flag: InodeFlag): InodeFlag[] =>
    INODE_FLAGS.filter((other) => parent.flags.includes(other) !== (other === flag));
</script>

<div class="controls">
  {#each menus as [key, label, current, values] (key)}
    <label>
      {label}
      <select
        class="field"
        value={current}
        onchange={({ currentTarget }) => create({ [key]: currentTarget.value })}
      >
        {#each new Set([...values, current]) as value (value)}<option>{value}</option>{/each}
      </select>
    </label>
  {/each}
  <button class="button primary" onclick={() => create({})}>Create</button>
  <label>
    <input
      type="checkbox"
      checked={groups.includes(parent.gid)}
      onchange={({ currentTarget }) => create({ groups: currentTarget.checked ? [parent.gid] : [] })}
    />
    The creator (group {gid}) is also in group {parent.gid}
  </label>
</div>

<div class="controls" role="group" aria-label="The parent directory">
  <span class="hint">The parent, of group {parent.gid}, has</span>
  <label>
    <input
      type="checkbox"
      checked={isSetgid}
      onchange={() =>
        create({ parent: { ...parent, mode: `0${(parseInt(parent.mode, 8) ^ SETGID).toString(8)}` } })}
    /> setgid
  </label>
  {#each INODE_FLAGS as flag (flag)}
    <label>
      <input
        type="checkbox"
        checked={parent.flags.includes(flag)}
        onchange={() => create({ parent: { ...parent, flags: toggled(flag) } })}
      />
      {flag}
    </label>
  {/each}
</div>

<Peers {frame}>
  {#snippet status({ created })}
    {#if created}<Badge tone={created.result.errno ? 'error' : 'good'}>
        {created.result.errno ?? `${created.request.type} created`}
      </Badge>{/if}
  {/snippet}
  {#snippet children({ created }, previous)}
    {#if created?.result.mode}
      {@const { result, request } = created}
      {@const before = previous.created?.result}
      <ModeBits mode={created.result.mode} asked={request.type === 'symlink' ? '0777' : request.mode} />
      <p class="hint">
        mode <code class:changed={result.mode !== before?.mode}>{result.mode}</code>, group
        <code class:changed={result.gid !== before?.gid}>{result.gid}</code>, flags
        <code class:changed={result.flags?.join() !== before?.flags?.join()}>
          {result.flags?.join(' ') || 'none'}
        </code>
      </p>
    {:else}
      <p class="hint">Nothing has been created.</p>
    {/if}
  {/snippet}
</Peers>
<p class="hint key">A dashed bit is not as it was asked for.</p>

<style>
  .controls {
    gap: 0.25rem 0.6rem;
    margin-bottom: 0.5rem;
  }

  .controls label {
    min-height: 1.5rem;
  }

  code {
    color: var(--ink);
  }

  .key {
    margin-top: 0.3rem;
  }
</style>
