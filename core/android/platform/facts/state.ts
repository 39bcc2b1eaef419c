import { fact } from '../fact.ts';

export const STATE_FACTS = {
  selectionSavesText: fact(
    'TextView.onSaveInstanceState',
    {
      en: 'A TextView with a cursor or a selection saves its text, even without freezesText',
      'zh-cn': '带有光标或选区的 TextView 即使没有设置 freezesText 也会保存文本',
    },
    (api) => api <= 22,
  ),
  viewAcceptsAnySavedState: fact(
    'View.onRestoreInstanceState',
    {
      en: 'A plain View ignores another view\'s saved state instead of throwing "Wrong state class"',
      'zh-cn': '普通 View 收到其他视图保存的状态时直接忽略，而不是抛出“Wrong state class”',
    },
    (api) => api >= 29,
  ),
  scrollViewSavesPosition: fact(
    'ScrollView.onSaveInstanceState',
    { en: 'A ScrollView saves its position', 'zh-cn': 'ScrollView 会保存滚动位置' },
    (api, targetSdk) => api >= 22 && targetSdk >= 19,
  ),
  hasSaveFromParentEnabled: fact(
    'ViewGroup.dispatchSaveInstanceState',
    {
      en: 'saveFromParentEnabled=false keeps a whole subtree out of the saved state',
      'zh-cn': 'saveFromParentEnabled=false 可以让整棵子树不参与状态保存',
    },
    (api) => api >= 18,
  ),
  assignsInitialFocus: fact(
    'ViewRootImpl.performTraversals',
    {
      en: 'The first text field of a new window takes the focus by itself',
      'zh-cn': '新窗口里的第一个输入框会自动获得焦点',
    },
    (api, targetSdk) => api < 29 || targetSdk < 28,
  ),
  knowsNullWindowToken: fact(
    'WindowManagerService.addWindow',
    {
      en: 'A dialog with no activity fails with "token null is not for an application", not "is not valid"',
      'zh-cn': '不属于任何 Activity 的对话框报错“token null is not for an application”，而不是“is not valid”',
    },
    (api) => api <= 22,
  ),
  hasFragments: fact(
    'Activity.getFragmentManager',
    { en: 'The platform has fragments', 'zh-cn': '平台自带 Fragment' },
    (api) => api >= 18,
  ),
  savesFragmentHidden: fact(
    'FragmentState.instantiate',
    {
      en: 'A hidden fragment is still hidden when it is made again',
      'zh-cn': '被隐藏的 Fragment 重建后仍然保持隐藏',
    },
    (api) => api >= 29,
  ),
  fixesArgumentsOnceAdded: fact(
    'Fragment.setArguments',
    {
      en: 'setArguments throws on any fragment that has been added, not only once its state is saved',
      'zh-cn': 'Fragment 一旦被添加，setArguments 就会抛出异常，而不只是在状态保存之后',
    },
    (api) => api <= 22,
  ),
  namesMissingFragmentConstructor: fact(
    'Fragment.instantiate',
    {
      en: 'A fragment with no empty constructor fails with "could not find Fragment constructor"',
      'zh-cn': 'Fragment 缺少无参构造函数时，报错信息是“could not find Fragment constructor”',
    },
    (api) => api >= 29,
  ),
  dropsLateLossyCommit: fact(
    'FragmentManagerImpl.enqueueAction',
    {
      en: 'commitAllowingStateLoss on a destroyed activity does nothing instead of throwing',
      'zh-cn': '在已销毁的 Activity 上调用 commitAllowingStateLoss 会被忽略，而不是抛出异常',
    },
    (api) => api >= 29,
  ),
  backSkipsSavedFragments: fact(
    'Activity.onBackPressed',
    {
      en: 'onBackPressed leaves the fragment back stack alone once state is saved, instead of throwing',
      'zh-cn': '状态保存之后，onBackPressed 不再操作 Fragment 返回栈，也就不会抛出异常',
    },
    (api) => api >= 29,
  ),
};
